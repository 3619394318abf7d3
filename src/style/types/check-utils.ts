import type { Theme } from '../../tokens/theme.js'
import type { CheckedBlock } from './check-css.js'
import type { Absent, Css } from './css.js'
import type { AnySystem } from './system.js'
import type { System } from './theme-system.js'

/** Any utils. That they give `Css` keeps the text of the tokens in what they return. */
export type AnyUtils<S extends AnySystem> = Record<
  string,
  (value: never) => Css<S> | object | Absent
>

/** A util may use the others, but a key of its own name is the property. */
type Beside<T extends Theme, Utils, Name, Strict extends boolean> = System<
  T,
  Omit<Utils, Name & string>,
  Strict
>

type CheckedUtils<Utils, T extends Theme, Strict extends boolean> = {
  [Name in keyof Utils]: string extends Name
    ? unknown
    : Utils[Name] extends (value: never) => infer Styles
      ? (value: never) => CheckedBlock<Styles, Beside<T, Utils, Name, Strict>>
      : 'Expected a function from one value to styles'
}

export interface SystemOptions<T extends Theme, Utils, Strict extends boolean> {
  /** Keys of your own for style objects, each a function from its value to styles. */
  utils?: (Utils & NoInfer<CheckedUtils<Utils, T, Strict>>) | undefined
  /** Refuses raw colours, such as `'#f00'` and `'red'`, at compile time. */
  strict?: Strict | undefined
}
