import type { ScaleName, TextScale, Values } from './scales.js'
import type { TextPart } from './text-styles.js'

/** A colour scheme: what native controls, scrollbars and derived colours follow. */
export type Scheme = 'light' | 'dark'

export interface ModeSource {
  readonly scheme: Scheme
  readonly values: Values
  /** The modes that it names in `extends`. */
  readonly extends?: readonly string[]
  /** Those and all that they extend, the lowest first. */
  readonly bases?: readonly string[]
  readonly media?: string
}

/** A theme's values as written, as plain data. Internal: its shape may change in any release. */
export interface ThemeSource {
  readonly values: Values
  readonly modes: Readonly<Record<string, ModeSource>>
}

type Flat<Value> = Readonly<Record<string, Value>>

/** The scales that are empty until a config fills them. */
type OpenScale = 'sizes' | 'borderWidths' | 'letterSpacings' | 'gradients' | 'opacities' | 'easings'

/**
 * Any theme. `defineTheme` returns one whose keys are known exactly. What the base leaves empty is
 * optional here, so that a theme's type in a published declaration file stays a `Theme`.
 */
export interface Theme
  extends
    Readonly<Record<Exclude<ScaleName, OpenScale>, Flat<string>>>,
    Readonly<Partial<Record<OpenScale, Flat<string>>>> {
  /** Colours by name and shade, in light mode, with aliases followed. */
  readonly palette: Flat<Flat<string>>
  /** Text styles by name and part. */
  readonly textStyles?: Flat<{ readonly [Part in TextPart]?: string }>
  /** Your own scales. */
  readonly scales?: Flat<Flat<string>>
  /** Media queries by name, each a key for a style object: `'@media (min-width: 700px)'`. */
  readonly media?: Flat<string>
  /** The modes that this theme has, `light` first. */
  readonly modes: Flat<{ readonly scheme: Scheme }>
  /** Internal: its shape may change in any release. */
  readonly source: ThemeSource
}

type TextStyleConfig = {
  readonly [Part in TextPart]?: Part extends 'fontFamily' ? string : string | number
}

type ScalesConfig = {
  readonly [Scale in ScaleName]?: Scale extends 'colors'
    ? Flat<string | Flat<string> | readonly string[]>
    : Flat<Scale extends TextScale ? string : string | number>
} & {
  /** Sets of font properties, for `textStyle: '$body'`. Each may be an alias of another. */
  readonly textStyles?: Flat<TextStyleConfig | string>
  /** Scales of your own: `{ blur: { sm: '4px' } }` gives `$blur$sm` and `--blur-sm`. */
  readonly scales?: Flat<Flat<string | number>>
}

interface ModeConfig extends ScalesConfig {
  readonly scheme?: Scheme
  /** The modes whose values this one starts from. A later one beats an earlier. */
  readonly extends?: string | readonly string[]
  /** A media query that turns this mode on while the chosen mode is `'system'`. */
  readonly media?: string
}

/** What `defineTheme` and `extendTheme` take. */
export interface ThemeConfig extends ScalesConfig {
  /** Media queries by name: `{ tablet: '(min-width: 700px)' }`. */
  readonly media?: Flat<string>
  /** Values that differ in `dark` or in a mode of your own. */
  readonly modes?: Flat<ModeConfig>
}
