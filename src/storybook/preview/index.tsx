import type { ComponentType, ReactElement } from 'react'
import type { ThemeProviderProps } from '../../theme/index.js'
import { defaultTheme, type Theme } from '../../tokens/index.js'
import { STUDIO } from '../_page/toolbar.js'
import { StoryFrame } from './story-frame.js'

/** What `huetypePreview` takes. All but `themes` and `mode` go to `ThemeProvider`. */
export interface PreviewOptions extends Pick<
  ThemeProviderProps,
  'components' | 'labels' | 'layers'
> {
  /** The toolbar's themes by name. Storybook opens in the first. By default, `defaultTheme`. */
  themes?: Readonly<Record<string, Theme>> | undefined
  /**
   * The mode in which Storybook opens.
   * @default 'light'
   */
  mode?: string | undefined
}

type Choice = 'theme' | 'mode' | 'direction'

interface ToolbarMenu {
  description: string
  toolbar: {
    icon: 'paintbrush' | 'mirror' | 'transfer'
    dynamicTitle: boolean
    items: { value: string; title: string }[]
  }
}

/** The part of a Storybook `Preview` that `huetypePreview` gives. */
export interface HuetypePreview {
  globalTypes: Record<Choice, ToolbarMenu>
  initialGlobals: Record<Choice, string>
  decorators: ((
    Story: ComponentType,
    context: { globals: Record<string, unknown>; viewMode?: string },
  ) => ReactElement)[]
}

const menu = (
  description: string,
  icon: ToolbarMenu['toolbar']['icon'],
  values: Iterable<string>,
  titleOf = (value: string): string => value,
): ToolbarMenu => ({
  description,
  toolbar: {
    icon,
    dynamicTitle: true,
    items: [...new Set(values)].map((value) => ({ value, title: titleOf(value) })),
  },
})

const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1)

function checkThemes(themes: Readonly<Record<string, Theme | undefined>>): void {
  const wrong = Object.keys(themes).find((name) => !themes[name]?.source?.values)
  if (wrong !== undefined || Object.keys(themes).length === 0) {
    const cause = wrong === undefined ? 'themes is empty' : `themes.${wrong} is not a theme`
    throw new TypeError(`huetypePreview: ${cause}. Write { themes: { acme: defineTheme({ … }) } }.`)
  }
  if (STUDIO in themes) {
    throw new TypeError(`huetypePreview: "${STUDIO}" names the studio's theme. Rename yours.`)
  }
}

/**
 * Spread it into `.storybook/preview`: each story gets a `ThemeProvider`, and the toolbar gets
 * theme, mode and direction.
 */
export function huetypePreview(options: PreviewOptions = {}): HuetypePreview {
  const { themes = { huetype: defaultTheme }, mode = 'light', ...provided } = options
  checkThemes(themes)
  const names = Object.keys(themes)
  const own = Object.values(themes).flatMap((theme) => Object.keys(theme.modes))
  // The studio's theme may have a dark mode where no other has.
  const modes = ['light', 'dark', ...own, 'system']
  if (!modes.includes(mode)) {
    throw new RangeError(`huetypePreview: no theme has the mode ${JSON.stringify(mode)}.`)
  }
  return {
    globalTypes: {
      theme: menu('Theme', 'paintbrush', [...names, STUDIO]),
      mode: menu('Mode', 'mirror', modes, capitalised),
      direction: menu('Direction', 'transfer', ['ltr', 'rtl'], (value) => value.toUpperCase()),
    },
    initialGlobals: { theme: names[0]!, mode, direction: 'ltr' },
    decorators: [
      (Story, { globals, viewMode }) => (
        <StoryFrame {...provided} themes={themes} globals={globals} inDocs={viewMode === 'docs'}>
          <Story />
        </StoryFrame>
      ),
    ],
  }
}
