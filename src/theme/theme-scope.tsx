import { part } from '../style/part.js'
import type { StyledComponent } from '../style/types/component.js'
import type { ColorToken, Mode } from '../tokens/types/register.js'
import { assertTheme } from '../tokens/theme-error.js'
import type { Theme } from '../tokens/theme.js'
import type { StripPrefix } from '../tokens/types/keys.js'
import { ScopeRoot } from './scope-root.js'

type FlatName = StripPrefix<ColorToken, '$'>

/** The props that `ThemeScope` adds to a `div`'s. */
export interface ThemeScopeProps {
  /** Another theme for this region. */
  theme?: Theme | undefined
  /** The mode of this region. Without it, the region follows what is around it. */
  mode?: Mode | undefined
  /**
   * Colours by token name, which may come from outside: `{ primary: tenant.color }`. One that is
   * not a colour is dropped and logged.
   */
  colors?: { readonly [Name in FlatName]?: string | null | undefined } | undefined
}

/** Gives a region its own theme, mode or colours. Scopes nest, and popups follow them. */
export const ThemeScope: StyledComponent<'div', ThemeScopeProps> = /* @__PURE__ */ part(
  'theme-scope',
  'div',
  {},
  {
    render(tag, { theme, mode, colors, ...props }) {
      if (theme) assertTheme(theme)
      const json = JSON.stringify(colors ?? {})
      return <ScopeRoot {...props} tag={tag} source={theme?.source} mode={mode} colors={json} />
    },
  },
)
