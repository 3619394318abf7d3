import type { Hint } from '../../tokens/types/check-config.js'
import type { Register } from '../../tokens/types/register.js'
import type { AnyRecipe, CheckedRecipe } from './check-recipe.js'
import type { Absent, Css } from './css.js'
import type { KeyOr, Spelt } from './look-up.js'
import type { RegisteredSystem } from './system.js'
import type { ValuesOf, VariantName } from './variant-props.js'

// What `defineComponents` takes, checked as in check-css.ts. Components' props read its result
// from `Register`, so nothing here may read their props: that would be a circle.

/** The variants that an element shows in its attributes, and so the only ones that CSS can see. */
type Shown = 'variant' | 'size'

type OnlyShown<Variants> = {
  [Name in keyof Variants]: Name extends Shown
    ? Variants[Name]
    : `Unknown variant ${Name & string}: a look has variant and size. Add other props with styled`
}

type OnlyLook<Checked> = {
  [K in keyof Checked]: K extends 'defaultVariants'
    ? 'A look cannot set defaults. Use styled'
    : K extends 'variants'
      ? OnlyShown<Checked[K]>
      : Checked[K]
}

type CheckedLook<C, Others, Stock> = C extends Absent
  ? C
  : Css extends C
    ? C
    : OnlyLook<CheckedRecipe<C, { others: Others; inner: Stock; rest: {} }, RegisteredSystem>>

type CheckedEach<Looks, Name, Stock> = {
  [K in keyof Looks]: K extends Name
    ? // What is drawn as a Button has the values that Button's look adds.
      CheckedLook<Looks[K], Looks['Button' & keyof Looks], Stock>
    : `Unknown component ${K & string}`
}

/** Styles by component `Name`, checked. `Stock` has the values that built-in components have. */
export type CheckedLooks<Looks, Name extends string, Stock> = {
  unread: { [K in Name]?: AnyRecipe<RegisteredSystem> }
  read: CheckedEach<Looks, Name, Stock>
}[KeyOr<Looks, unknown extends Looks ? 'unread' : 'read', 'unread'>]

/** Has an editor offer the names of the components. It refuses nothing. */
export type LookHints<Name extends string> = { [K in Name]?: Hint<{}> }

/** The values of `variant` and `size` that some looks style, by component. */
export type ValuesIn<Looks> = Spelt<{
  -readonly [Name in keyof Looks as [VariantName<Looks[Name]>] extends [never] ? never : Name]: {
    [Variant in VariantName<Looks[Name]>]: ValuesOf<Variant, Looks[Name], {}>
  }
}>

type RegisteredValues = Register extends { components: { readonly '~values'?: infer Values } }
  ? Values
  : unknown

/** The values that the registered `components` give to a prop of the components `Name`. */
export type Added<Name, Prop extends Shown> = Name extends keyof RegisteredValues
  ? RegisteredValues[Name][Prop & keyof RegisteredValues[Name]]
  : never
