import type { IsLiteral, TokenFaults } from '../../tokens/types/check-value.js'
import type { CheckedTextStyle, CheckedUtil, CheckedValue } from './check-declaration.js'
import type { Absent, Block, CssIn, Property, StockCssIn } from './css.js'
import type { IsSame, KeyOr } from './look-up.js'
import type {
  AnySystem,
  IsOurs,
  NamesIn,
  ObjectValue,
  RegisteredSystem,
  ScaleIn,
} from './system.js'

// Each type here maps a style object to itself where it is right, and to what was expected, or to
// a message, where it is wrong. Used as `C extends CheckedCss<C>`, the error lands on that line.

export type AtRule =
  `@${'media' | 'container' | 'supports' | 'layer' | 'scope' | 'starting-style' | 'page' | '-moz-document'}${string}`

type Camel<K> = K extends `${infer A}-${infer B}` ? `${A}${Capitalize<Camel<B> & string>}` : K

/** Browsers have more prefixed properties than any list does. */
type VendorProperty = `${'Webkit' | 'Moz' | 'Ms'}${Capitalize<string>}`

/** The shades that overrule a derived colour. They can be set without being in the theme. */
type NamedShade = 'hover' | 'on' | 'soft' | 'text'

type IsColor<Name, Colors> = Name extends Colors
  ? true
  : Name extends `${infer Color}-${NamedShade}`
    ? Color extends Colors
      ? true
      : false
    : false

type CheckedVariable<K, V, S extends AnySystem> = [K, IsOurs<S>] extends [
  `--color-${infer Name}`,
  true,
]
  ? true extends IsColor<Name, NamesIn<S, 'colors'>>
    ? CheckedValue<V, 'colors', S>
    : `Unknown variable --color-${Name}`
  : CheckedValue<V, ScaleIn<K, S>, S>

/** The keys that make a style object a recipe. */
export type RecipeKey = 'variants' | 'compoundVariants' | 'defaultVariants'

/** In Stitches, `$colors$text: 'red'` sets a token's variable, and `$gap: 0` sets `--gap`. */
type CheckedTokenKey<K, V, S extends AnySystem> = K extends `$${infer Scale}$${infer Name}`
  ? Name extends NamesIn<S, Scale>
    ? CheckedValue<V, 'none', S>
    : `Unknown token ${K}`
  : CheckedValue<V, 'none', S>

type CheckedUnlisted<K, V, S extends AnySystem> = [K, IsOurs<S>] extends ['tone', true]
  ? CheckedValue<V, 'colors', S>
  : [K, IsOurs<S>] extends ['textStyle', true]
    ? CheckedTextStyle<V, S>
    : [K, IsOurs<S>] extends [`$${string}`, false]
      ? CheckedTokenKey<K, V, S>
      : Camel<K> extends Property | VendorProperty
        ? CheckedValue<V, ScaleIn<Camel<K>, S>, S>
        : [V] extends [object | Absent]
          ? K extends RecipeKey
            ? `${K} belongs at the top of a styled(), css() or defineClass() object`
            : CheckedBlock<V, S>
          : `Unknown property ${K & (string | number)}`

/** A key that is not in csstype: a variable, an at-rule, a selector, one of ours, or a slip. */
export type CheckedOther<K, V, S extends AnySystem> = K extends `${'--' | '$$'}${string}`
  ? CheckedVariable<K, V, S>
  : K extends `@${string}`
    ? K extends AtRule | S['media']
      ? CheckedBlock<V, S>
      : `Unknown breakpoint or at-rule ${K}`
    : K extends `${string}${'&' | ' ' | ':' | '.'}${string}`
      ? CheckedBlock<V, S>
      : CheckedUnlisted<K, V, S>

type CheckedMember<V, S extends AnySystem, Skipped> = V extends object
  ? V extends Skipped | string | number | readonly (string | number)[] | ObjectValue<S>
    ? V
    : CheckedBlock<V, S>
  : V

/**
 * A computed key, as in `` [`& ${Button}`] ``, gives an index signature, whose type is the union of
 * every value in the object. So a token may be of any scale, and `Skipped` are not style objects.
 */
export type CheckedComputed<V, S extends AnySystem, Skipped = never> =
  TokenFaults<V, 'any', S['names']> extends infer Faults
    ? [Faults] extends [never]
      ? CheckedMember<V, S, Skipped>
      : Faults
    : never

/** Not `K & keyof T`: the compiler would list all 800 keys again for each one. */
type At<T, K> = T extends Record<string, unknown> ? T[K & string] : never

type ValuesAt<C, Keys> = Keys extends string ? (C extends Record<Keys, infer V> ? V : never) : never

type WithAnyNumbers<V> = V extends number
  ? number
  : V extends string | Function
    ? V
    : { [K in keyof V]: WithAnyNumbers<V[K]> }

/** The compiler reads the object again against its check, and may then widen what is in it. */
type UnlessRight<V, Checked, Skipped> = [V] extends [Checked | Skipped]
  ? unknown
  : Checked | WithAnyNumbers<Skipped> | number

type CheckedBut<V, Skipped, S extends AnySystem> = UnlessRight<
  V,
  CheckedComputed<Exclude<V, Skipped>, S>,
  Extract<V, Skipped>
>

/** The index signature of `C`. It holds the values of the keys that have checks of their own, too. */
export type CheckedIndex<C, S extends AnySystem, Apart = never> = true extends
  | IsSame<C[string & keyof C], At<StockCssIn<S>, string>>
  | IsSame<C[string & keyof C], At<CssIn<S>, string>>
  ? unknown
  : CheckedBut<C[string & keyof C], ValuesAt<C, Apart | keyof S['utils'] | 'textStyle'>, S>

// It does not take the whole object, so the compiler works it out once for each key and value.
export type CheckedEntry<K, V, S extends AnySystem> = K extends keyof S['utils']
  ? CheckedUtil<V, S['utils'][K], S>
  : K extends Property
    ? CheckedValue<V, ScaleIn<K, S>, S>
    : IsLiteral<K> extends true
      ? CheckedOther<K, V, S>
      : CheckedComputed<V, S>

type IfChanged<K, V, S extends AnySystem> =
  IsSame<V, At<StockCssIn<S>, K>> extends true
    ? never
    : IsSame<V, At<CssIn<S>, K>> extends true
      ? never
      : K

// Without `K &` this is a tail call, whose result the compiler does not keep for the next spread.
type ChangedKeys<C, S extends AnySystem, K extends keyof C = keyof C> = K extends unknown
  ? K & IfChanged<K, C[K], S>
  : never

/** `C` without what `...css` has brought in: 800 properties, each a union of hundreds of values. */
export type OwnPart<C, S extends AnySystem> = C extends unknown
  ? Property extends keyof C
    ? string extends keyof C
      ? { [K in keyof C as string extends K ? K : IfChanged<K, C[K], S>]: C[K] }
      : Pick<C, ChangedKeys<C, S> & keyof C>
    : C
  : never

type CheckedEntries<C, S extends AnySystem> = {
  [K in keyof C]: string extends K ? CheckedIndex<C, S> : CheckedEntry<K, C[K], S>
}

type CheckedRules<C, S extends AnySystem> = CheckedEntries<OwnPart<C, S>, S>

export type NoRules = readonly unknown[] | string | number | true | Function

/** What stands under a selector, a breakpoint or a variant's value. */
export type CheckedBlock<V, S extends AnySystem> = V extends Absent
  ? V
  : V extends NoRules
    ? 'Expected one style object'
    : CssIn<S> extends V
      ? V
      : CheckedRules<V, S>

interface CssByKind<C, in out S extends AnySystem> {
  css: Block<S>
  optional: Block<S> | Absent
  rules: CheckedRules<C, S>
  wrong: 'Expected one style object: merge several with { ...a, ...b }'
}

/** There is no text to read in `Css` itself, nor in the `any` that `ComponentProps` gives. */
type CssKind<C, S extends AnySystem> =
  CssIn<S> extends C
    ? unknown extends C
      ? 'css'
      : [C] extends [object]
        ? 'css'
        : 'optional'
    : [C] extends [NoRules]
      ? 'wrong'
      : 'rules'

// A look-up, since a conditional type over `C` would be a circular constraint.
/** Style object `C`, checked against the registered theme: write `C extends CheckedCss<C>`. */
export type CheckedCss<C, S extends AnySystem = RegisteredSystem> = CssByKind<C, S>[KeyOr<
  C,
  CssKind<C, S>,
  'css'
>]

/** Style objects by name: the values of a variant, or the steps of an animation. */
export type CheckedBlocks<Blocks, S extends AnySystem> = {
  [Name in keyof Blocks]: CheckedBlock<Blocks[Name], S>
}
