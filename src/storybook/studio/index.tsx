'use client'
import {
  useContext,
  useDeferredValue,
  useMemo,
  useState,
  type DragEvent,
  type ReactNode,
} from 'react'
import { Alert, Box, Button, Grid, Stack } from '../../components/index.js'
import { styled } from '../../style/index.js'
import { ThemeScope } from '../../theme/index.js'
import { defaultTheme, type Theme } from '../../tokens/index.js'
import { assertTheme } from '../../tokens/theme-error.js'
import { Copying } from '../_page/copy.js'
import { useShownMode } from '../_page/shown-mode.js'
import { PreviewContext } from '../_page/toolbar.js'
import { Contrast } from './contrast.js'
import { Controls } from './controls.js'
import { Header, Start } from './header.js'
import { startFromFiles } from './import.js'
import { Screen } from './screen.js'
import { useDraft, type Notice } from './use-draft.js'

/** The props of `ThemeStudio`. */
export interface ThemeStudioProps {
  /** The theme to start from. The toolbar's themes and `defaultTheme` are offered beside it. */
  theme?: Theme | undefined
  /** A screen of your own, to show in light and dark in place of the sample. */
  children?: ReactNode
}

// The screen stays in view while the controls scroll: above them, or beside them if there is room.
const Layout = /* @__PURE__ */ styled('div', {
  display: 'grid',
  gridTemplate: 'auto minmax(0, 1fr) minmax(0, 1fr) / minmax(0, 1fr)',
  height: '100dvh',
  minHeight: '30rem',
  '@container (min-width: 44rem)': { gridTemplate: 'auto minmax(0, 1fr) / 23.5rem minmax(0, 1fr)' },
  variants: { dropping: { true: { outline: '3px dashed $primary', outlineOffset: -3 } } },
})

const Pane = /* @__PURE__ */ styled('div', {
  position: 'relative',
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr)',
  gridAutoRows: 'max-content',
  gap: '$5',
  padding: '$4',
  overflow: 'auto',
  variants: {
    stage: {
      true: {
        gridRow: 2,
        gap: '$3',
        borderBottom: '1px solid $border',
        background: '$surface',
        '@container (min-width: 44rem)': {
          gridColumn: 2,
          borderBottom: 0,
          borderInlineStart: '1px solid $border',
        },
      },
    },
  },
})

const MOST_DETAILS = 20

function NoticeView({ notice, onClose }: { notice: Notice; onClose: () => void }): ReactNode {
  const { color, text, details = [] } = notice
  return (
    <Alert color={color}>
      <Stack direction="row" gap="$2" align="baseline" justify="between">
        <Box css={{ minWidth: 0, overflowWrap: 'anywhere' }}>
          {text}
          {details.length > 0 && (
            <details>
              <summary>Warnings ({details.length})</summary>
              {details.slice(0, MOST_DETAILS).map((detail, index) => (
                <p key={index}>{detail}</p>
              ))}
              {details.length > MOST_DETAILS && <p>npx huetype import lists them all.</p>}
            </details>
          )}
        </Box>
        <Button size="sm" variant="ghost" color={color} onClick={onClose}>
          Dismiss
        </Button>
      </Stack>
    </Alert>
  )
}

const Previews = ({ theme, children }: { theme: Theme; children: ReactNode }): ReactNode => (
  <Grid columns="repeat(auto-fit, minmax(min(17rem, 100%), 1fr))" gap="$3">
    {(['light', 'dark'] as const).map((mode) => (
      <ThemeScope
        key={mode}
        as="section"
        aria-label={`Preview in ${mode}`}
        theme={theme}
        mode={mode}
        css={{ minWidth: 0, padding: '$4', border: '1px solid $border', borderRadius: '.75rem' }}
      >
        {children}
      </ThemeScope>
    ))}
  </Grid>
)

/** The themes to start from, and the name of the one that a new draft takes. */
function useThemes(own: Theme | undefined): [Readonly<Record<string, Theme>>, string] {
  const { themes: listed, name: chosen } = useContext(PreviewContext) ?? {}
  const themes = useMemo(() => {
    const all: Record<string, Theme> = { ...listed }
    const has = (theme: Theme): boolean => Object.values(all).includes(theme)
    if (own) assertTheme(own)
    if (own && !has(own)) all['Your theme'] = own
    if (!has(defaultTheme)) all.huetype ??= defaultTheme
    return all
  }, [listed, own])
  const names = Object.keys(themes)
  return [themes, names.find((name) => (own ? themes[name] === own : name === chosen)) ?? names[0]!]
}

const SCREEN = <Screen />

/** Edits a theme beside a live screen, and gives it as `theme.ts`, CSS or DTCG. It needs no provider. */
export function ThemeStudio({ theme: own, children = SCREEN }: ThemeStudioProps): ReactNode {
  const [themes, first] = useThemes(own)
  const { built, past, notice, actions } = useDraft(themes, first)
  const shown = useDeferredValue(built.theme)
  const around = useShownMode()
  const isDark = Object.values(themes).some(({ modes }) => modes[around]?.scheme === 'dark')
  const [dropping, setDropping] = useState(false)

  function hover(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return
    event.preventDefault()
    setDropping(true)
  }

  async function drop(event: DragEvent): Promise<void> {
    const files = [...event.dataTransfer.files]
    if (files.length === 0) return
    event.preventDefault()
    const reason = await startFromFiles(files, actions)
    if (reason) actions.tell({ color: '$error', text: `Nothing was imported. ${reason}` })
  }

  return (
    // The controls keep the stock theme, so that no edit can make them unreadable.
    <ThemeScope theme={defaultTheme} mode={isDark ? 'dark' : 'light'} className="sb-unstyled">
      <Copying>
        <Box css={{ containerType: 'inline-size' }}>
          <Layout
            dropping={dropping}
            onDragOver={hover}
            onDragLeave={() => setDropping(false)}
            onDropCapture={() => setDropping(false)}
            onDrop={(event) => void drop(event)}
          >
            <Header built={built} actions={actions} canUndo={past.length > 0} />
            <Pane>
              <Start built={built} actions={actions} names={Object.keys(themes)} />
              <Controls built={built} change={actions.change} />
            </Pane>
            <Pane stage>
              {notice && <NoticeView notice={notice} onClose={() => actions.tell(undefined)} />}
              <Contrast theme={shown} change={actions.change} />
              <Previews theme={shown}>{children}</Previews>
            </Pane>
          </Layout>
        </Box>
      </Copying>
    </ThemeScope>
  )
}
