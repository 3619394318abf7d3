// The objects that stand for a value in a style object.

/** The key that marks a `PropertyValue`. For types only. */
export type $$PropertyValue = '~property'
/** The key that marks a `ScaleValue`. For types only. */
export type $$ScaleValue = '~scale'
/** The key that marks a theme's value. For types only. */
export type $$ThemeValue = '~theme'

/** Any token object. */
export interface AnyToken {
  token: number | string
  value: number | string
  scale: string
  prefix: string
}

type Dashed<Part> = Part extends '' | void ? '' : `${Part & string}-`

/** A token as an object, such as `theme.colors.blue`. As text it is its `var()`. */
export interface Token<
  Name extends number | string = string,
  Value extends number | string = string,
  Scale extends string | void = void,
  Prefix extends string | void = void,
> {
  token: Name
  value: Value
  scale: Scale extends string ? Scale : ''
  prefix: Prefix extends string ? Prefix : ''
  /** The name of its CSS variable. */
  variable: `--${Dashed<Prefix>}${Dashed<Scale>}${Name}`
  /** Its CSS variable, in `var()`. */
  computedValue: `var(${this['variable']})`
  toString(): this['computedValue']
}

/** What `keyframes` gives. Called, or as text, it adds the animation and gives its name. */
export interface Keyframes {
  (): string
  name: string
}

/** What may stand where a string does. The last two are the values that a util is given. */
export type ValueObject =
  | AnyToken
  | Keyframes
  | { readonly '~property': unknown }
  | { readonly '~scale': unknown }
