import type { IsLiteral, TokenFaults } from '../../tokens/types/check-value.js'
import type { RegisteredNames } from '../../tokens/types/register.js'
import type { Breakpoint } from '../breakpoints.js'
import type { CheckedValue } from './check-declaration.js'
import type { Absent, Css, Property } from './css.js'
import type { IsSame, KeyOr } from './look-up.js'
import type { ScaleOf } from './property-scale.js'

// Each type here maps a style object to itself where it is right, and to what was expected, or to
// a message, where it is wrong. Used as `C extends CheckedCss<C>`, the error lands on that line.

type AtRule =
  | Breakpoint
  | `@${'media' | 'container' | 'supports' | 'layer' | 'scope' | 'starting-style' | 'page'}${string}`

type Camel<K> = K extends `${infer A}-${infer B}` ? `${A}${Capitalize<Camel<B> & string>}` : K

/** Browsers have more prefixed properties than any list does. */
type VendorProperty = `${'Webkit' | 'Moz' | 'Ms'}${Capitalize<string>}`

/** The shades that overrule a derived colour. They can be set without being in the theme. */
type NamedShade = 'hover' | 'on' | 'soft' | 'text'

type IsColor<Name> = Name extends RegisteredNames['colors']
  ? true
  : Name extends `${infer Color}-${NamedShade}`
    ? Color extends RegisteredNames['colors']
      ? true
      : false
    : false

type CheckedVariable<K, V> = K extends `--color-${infer Name}`
  ? true extends IsColor<Name>
    ? CheckedValue<V, 'colors'>
    : `Unknown variable ${K}`
  : CheckedValue<V, 'colors'>

/** A key that is not in csstype: a variable, an at-rule, a selector, or a slip. */
export type CheckedOther<K, V> = K extends `${'--' | '$$'}${string}`
  ? CheckedVariable<K, V>
  : K extends `@${string}`
    ? K extends AtRule
      ? CheckedBlock<V>
      : `Unknown breakpoint or at-rule ${K}`
    : [V] extends [object | Absent]
      ? K extends 'variants' | 'compoundVariants' | 'defaultVariants'
        ? `${K} belongs at the top of a styled() object`
        : CheckedBlock<V>
      : Camel<K> extends Property | VendorProperty
        ? CheckedValue<V, ScaleOf<Camel<K>>>
        : `Unknown property ${K & (string | number)}`

type CheckedMember<V, Skipped> = V extends object ? (V extends Skipped ? V : CheckedBlock<V>) : V

/**
 * A computed key, as in `` [`& ${Button}`] ``, gives an index signature, whose type is the union of
 * every value in the object. So a token may be of any scale, and `Skipped` are not style objects.
 */
export type CheckedComputed<V, Skipped = never> =
  TokenFaults<V, 'any', RegisteredNames> extends infer Faults
    ? [Faults] extends [never]
      ? CheckedMember<V, Skipped>
      : Faults
    : never

type CheckedEntry<K, V> = K extends Property
  ? CheckedValue<V, ScaleOf<K>>
  : IsLiteral<K> extends true
    ? CheckedOther<K, V>
    : CheckedComputed<V>

/** Whether `...css` has brought in every property, each a union of hundreds of values. */
export type HoldsCss<C> = Property extends keyof C ? true : false

export type CheckedKey<K, V, Spread> = Spread extends true
  ? IsSame<V, Css[K & string]> extends true
    ? unknown
    : CheckedEntry<K, V>
  : CheckedEntry<K, V>

type CheckedRules<C, Spread = HoldsCss<C>> = { [K in keyof C]: CheckedKey<K, C[K], Spread> }

type NoRules = readonly unknown[] | string | number | true | Function

/** What stands under a selector, a breakpoint or a variant's value. */
export type CheckedBlock<V> = V extends Absent
  ? V
  : V extends NoRules
    ? 'Expected one style object'
    : Css extends V
      ? V
      : CheckedRules<V>

interface CssByKind<C> {
  css: Css
  optional: Css | Absent
  rules: CheckedRules<C>
  wrong: 'Expected one style object: merge several with { ...a, ...b }'
}

/** There is no text to read in `Css` itself, nor in the `any` that `ComponentProps` gives. */
type CssKind<C> = Css extends C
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
export type CheckedCss<C> = CssByKind<C>[KeyOr<C, CssKind<C>, 'css'>]

/** Style objects by name: the values of a variant, or the steps of an animation. */
export type CheckedBlocks<Blocks> = { [Name in keyof Blocks]: CheckedBlock<Blocks[Name]> }
