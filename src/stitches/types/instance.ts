import type { CheckedBlock } from '../../style/types/check-css.js'
import type { Absent } from '../../style/types/css.js'
import type { IsSame } from '../../style/types/look-up.js'
import type { CssFunction, StyledFunction } from './composers.js'
import type { StockCSS } from './css.js'
import type { GlobalCssFunction, KeyframesFunction } from './sheets.js'
import type { SystemOf } from './system.js'
import type { DefaultThemeMap } from './theme-map.js'
import type {
  CheckedScales,
  CreateThemeFunction,
  ScaleHints,
  ThemeClass,
  Widened,
} from './themes.js'

/** What `createStitches` gives. */
export interface Stitches<
  Prefix extends string = '',
  Media = {},
  Theme = {},
  ThemeMap = DefaultThemeMap,
  Utils = {},
> {
  styled: StyledFunction<SystemOf<Media, Theme, ThemeMap, Utils>>
  css: CssFunction<SystemOf<Media, Theme, ThemeMap, Utils>>
  globalCss: GlobalCssFunction<SystemOf<Media, Theme, ThemeMap, Utils>>
  keyframes: KeyframesFunction<SystemOf<Media, Theme, ThemeMap, Utils>>
  createTheme: CreateThemeFunction<SystemOf<Media, Theme, ThemeMap, Utils>, Prefix>
  /** The config's tokens as objects. As text, it is a class that sets them. */
  theme: ThemeClass<Theme, Prefix>
  /** The config, with its defaults filled in: for `CSS<typeof config>` and `toTheme`. */
  config: { prefix: Prefix; media: Media; theme: Theme; themeMap: ThemeMap; utils: Utils }
  prefix: Prefix
  /** The CSS of the themes, global styles, animations and `css()` classes in use, for a server. */
  getCssText: () => string
  /** Empties that CSS. */
  reset: () => void
}

/** That they give `CSS` keeps the text of the tokens in what they return. */
type AnyUtils = Record<string, (value: never) => StockCSS | object | Absent>

/** A util may use the others, but a key of its own name is the property. */
type Beside<Utils, Name, Styles> = Name extends keyof Styles ? Omit<Utils, Name> : Utils

/** What a util gives cannot be checked if it may hold an `unknown`. */
type CheckedUtils<Utils, Media, Theme, ThemeMap> = {
  [Name in keyof Utils]: Utils[Name] extends (value: never) => infer Styles
    ? unknown extends Parameters<Utils[Name]>[0] | (string extends Name ? unknown : never)
      ? unknown
      : (
          value: never,
        ) => CheckedBlock<Styles, SystemOf<Media, Theme, ThemeMap, Beside<Utils, Name, Styles>>>
    : 'Expected a function from one value to styles'
}

/** The type of `createStitches`. */
export interface CreateStitches {
  /** Makes `styled`, `css` and the rest for one theme. A wrong token in them does not compile. */
  <
    Prefix extends string = '',
    const Media extends { [Name in keyof Media]: string } = {},
    const Theme = {},
    const ThemeMap extends { [Property in keyof ThemeMap]: string } = DefaultThemeMap,
    const Utils extends AnyUtils = AnyUtils,
  >(config?: {
    /** Comes first in the name of every variable. */
    prefix?: Prefix | undefined
    /** Media queries by name: `{ bp1: '(min-width: 640px)' }` gives the key `'@bp1'`. */
    media?: Media | undefined
    /** Tokens by scale and name. */
    theme?: ([Theme] extends [unknown] ? CheckedScales<Theme> & ScaleHints : Theme) | undefined
    /** The scale of each property. */
    themeMap?: ThemeMap | undefined
    /** Keys of your own for style objects, each a function from its value to styles. */
    utils?: (Utils & NoInfer<CheckedUtils<Utils, Media, Widened<Theme>, ThemeMap>>) | undefined
    /** Where the sheet of themes, global styles and `css()` classes goes. `null` is nowhere. */
    root?: Document | ShadowRoot | null | undefined
    /** For a Content Security Policy. */
    nonce?: string | undefined
  }): Stitches<
    Prefix,
    Media,
    Widened<Theme>,
    ThemeMap,
    IsSame<Utils, AnyUtils> extends true ? {} : Utils
  >
}
