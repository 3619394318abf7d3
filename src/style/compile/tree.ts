// The compiler has three steps: `toRules` reads a style object into the tree described here, the
// cascade works on that tree, and `print` writes it as text.

/** A style object once its types have been checked. */
export type Styles = Readonly<Record<string, unknown>>

export interface Declaration {
  /** As CSS spells it: `padding-left`, `--ring`. */
  readonly property: string
  /** With its tokens resolved, and safe to print. */
  readonly value: string
  readonly important?: boolean
}

export interface Rule {
  /** The at-rules around it, outermost first. */
  readonly conditions: readonly string[]
  /** None where the declarations belong to the last at-rule, as in `@font-face`. */
  readonly selectors: readonly string[]
  readonly declarations: readonly Declaration[]
  /** The selector that it was written on, unless it styles a child or a pseudo-element of that. */
  readonly owner?: string | undefined
  /** Whether its selector names another component, as `` `& ${Button}` `` does. */
  readonly namesComponent?: boolean
}

/** Turns the tokens in a value into CSS. It gives nothing if one of them is malformed. */
export type ResolveTokens = (property: string, value: string) => string | undefined
