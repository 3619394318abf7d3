'use client'
import { useContext, useLayoutEffect, useMemo, useRef, useSyncExternalStore } from 'react'
import type { ReactNode } from 'react'
import { ThemeContext } from '../../theme/context.js'
import { ThemeProvider, ThemeScope, type ThemeProviderProps } from '../../theme/index.js'
import type { Mode, Theme } from '../../tokens/index.js'
import { RECIPE_KEY, themeFrom, type Recipe } from '../_page/recipe.js'
import { readStored, watchStorage } from '../_page/storage.js'
import { PreviewContext, STUDIO } from '../_page/toolbar.js'

/** The studio's theme, while it is `wanted` and there is a sound one. */
function useStudioTheme(wanted: boolean): Theme | undefined {
  const read = (): string | null => (wanted ? readStored(RECIPE_KEY) : null)
  const text = useSyncExternalStore(watchStorage, read, () => null)
  return useMemo(() => {
    try {
      return text ? themeFrom(JSON.parse(text) as Recipe) : undefined
    } catch {
      return undefined
    }
  }, [text])
}

interface RegionProps {
  readonly theme: Theme
  readonly mode: Mode
  readonly dir: string
  readonly children: ReactNode
}

/** A story that has the document to itself. */
function WholePage({ mode, dir, children }: RegionProps): ReactNode {
  const { store } = useContext(ThemeContext)
  // A mode that some story has saved would otherwise beat the toolbar's.
  useLayoutEffect(() => store?.choose(mode), [store, mode])
  useLayoutEffect(() => {
    document.documentElement.dir = dir
    return () => document.documentElement.removeAttribute('dir')
  }, [dir])
  return children
}

/** One of the stories on a docs page, whose own text keeps Storybook's colours and direction. */
function DocsRegion({ children, ...props }: RegionProps): ReactNode {
  const scope = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    // The theme paints whatever has a mode, so this fills the canvas around the story.
    scope.current?.closest('.docs-story')?.setAttribute('data-mode', props.mode)
  }, [props.mode])
  return (
    <ThemeScope ref={scope} {...props}>
      {children}
    </ThemeScope>
  )
}

interface StoryFrameProps extends Omit<ThemeProviderProps, 'theme' | 'mode'> {
  readonly themes: Readonly<Record<string, Theme>>
  readonly globals: Readonly<Record<string, unknown>>
  readonly inDocs: boolean
}

/** Shows a story as the toolbar says. A choice that a theme lacks falls back to its first. */
export function StoryFrame(props: StoryFrameProps): ReactNode {
  const { themes, globals, inDocs, children, ...provided } = props
  const names = [...Object.keys(themes), STUDIO]
  const name = names.find((each) => each === globals.theme) ?? names[0]!
  const theme = useStudioTheme(name === STUDIO) ?? themes[name] ?? themes[names[0]!]!
  const modes = [...Object.keys(theme.modes), 'system']
  // `Mode` is that of the registered theme, and these are of any.
  const mode = (modes.find((each) => each === globals.mode) ?? 'light') as Mode
  const previewed = useMemo(() => ({ themes, name, theme }), [themes, name, theme])
  const Region = inDocs ? DocsRegion : WholePage
  return (
    <ThemeProvider {...provided} theme={theme} mode={inDocs ? 'light' : mode}>
      <PreviewContext value={previewed}>
        <Region theme={theme} mode={mode} dir={globals.direction === 'rtl' ? 'rtl' : 'ltr'}>
          {children}
        </Region>
      </PreviewContext>
    </ThemeProvider>
  )
}
