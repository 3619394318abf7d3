'use client'
import { useContext, useDeferredValue, useMemo, useState, type ReactNode } from 'react'
import { Input, Select, Stack, Tabs, Text, ToggleGroup } from '../../components/index.js'
import { ThemeScope } from '../../theme/index.js'
import { defaultTheme, type Mode, type Theme } from '../../tokens/index.js'
import { assertTheme } from '../../tokens/theme-error.js'
import { resolveMode } from '../../tokens/token.js'
import { Copying } from '../_page/copy.js'
import { useShownMode } from '../_page/shown-mode.js'
import { PreviewContext } from '../_page/toolbar.js'
import { catalogueOf, countOf, PAGES, search, type Page } from './catalogue.js'
import { Sections } from './sections.js'

/** The props of `TokenPages`. */
export interface TokenPagesProps {
  /** By default, the toolbar's theme in a story, and `defaultTheme` elsewhere. */
  theme?: Theme | undefined
  /**
   * The page that is open at first.
   * @default 'colors'
   */
  defaultPage?: Page | undefined
}

const MOST_BUTTONS = 4

/** The mode to show: the reader's choice, until the mode around the pages changes. */
function useChosenMode(modes: readonly string[]): [string, (mode: string) => void] {
  const around = useShownMode()
  const [choice, setChoice] = useState({ around, mode: around })
  if (choice.around !== around) setChoice({ around, mode: around })
  return [
    modes.includes(choice.mode) ? choice.mode : 'light',
    (mode) => setChoice({ around, mode }),
  ]
}

function Catalogue(props: { theme: Theme; mode: string; query: string; page: Page }): ReactNode {
  const { theme, mode, query } = props
  const [chosen, choose] = useState<string>(props.page)
  const all = useMemo(() => catalogueOf(theme, mode), [theme, mode])
  const found = useMemo(() => search(all, query), [all, query])
  const pages = Object.entries(PAGES)
    .map(([page, title]) => ({ page, title, sections: found.filter((each) => each.page === page) }))
    .filter(({ sections }) => sections.length > 0)
  const open = pages.find(({ page }) => page === chosen) ?? pages[0]
  const ground = {
    background: resolveMode(theme.source, mode)['colors.background']!,
    scheme: theme.modes[mode]!.scheme,
  }
  if (!open) {
    return (
      <Text as="p" role="status" align="center" color="$muted" css={{ paddingBlock: '4rem' }}>
        No token matches “{query}”.
      </Text>
    )
  }
  return (
    <Tabs.Root value={open.page} onValueChange={choose}>
      <Tabs.List aria-label="Kinds of token">
        {pages.map(({ page, title, sections }) => (
          <Tabs.Tab key={page} value={page}>
            {title}{' '}
            <Text size="xs" color="$muted">
              {countOf(sections)}
            </Text>
          </Tabs.Tab>
        ))}
      </Tabs.List>
      <Tabs.Panel key={open.page} value={open.page} css={{ paddingTop: '.75rem' }}>
        <Sections key={query} sections={open.sections} ground={ground} />
      </Tabs.Panel>
    </Tabs.Root>
  )
}

/** Every token of a theme, in each of its modes, to search and to copy. It needs no provider. */
export function TokenPages({ theme: given, defaultPage = 'colors' }: TokenPagesProps): ReactNode {
  const previewed = useContext(PreviewContext)
  const theme: Theme = given ?? previewed?.theme ?? defaultTheme
  assertTheme(theme)
  const modes = Object.keys(theme.modes)
  const [mode, setMode] = useChosenMode(modes)
  const [typed, setTyped] = useState('')
  const query = useDeferredValue(typed.trim())
  const catalogue = useMemo(
    () => <Catalogue theme={theme} mode={mode} query={query} page={defaultPage} />,
    [theme, mode, query, defaultPage],
  )
  const picker = { 'aria-label': 'Mode', items: modes, value: mode, onValueChange: setMode }
  return (
    // The class keeps the styles of a Storybook docs page out. Tokens read left to right in any app.
    <ThemeScope theme={theme} mode={mode as Mode} dir="ltr" className="sb-unstyled">
      <Copying>
        <Stack
          gap="1rem"
          css={{
            containerType: 'inline-size',
            maxWidth: '76rem',
            marginInline: 'auto',
            padding: 'clamp(1rem, 3vw, 2rem)',
          }}
        >
          <Stack direction="row" gap=".75rem" wrap>
            <Input
              type="search"
              aria-label="Search tokens"
              placeholder="Search tokens and values"
              value={typed}
              onValueChange={setTyped}
              css={{ flex: '1 1 20rem' }}
            />
            {modes.length > MOST_BUTTONS ? (
              <Select {...picker} css={{ width: '14rem' }} />
            ) : (
              modes.length > 1 && <ToggleGroup {...picker} />
            )}
          </Stack>
          {catalogue}
        </Stack>
      </Copying>
    </ThemeScope>
  )
}
