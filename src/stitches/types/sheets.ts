import type {
  AtRule,
  CheckedBlock,
  CheckedBlocks,
  CheckedIndex,
} from '../../style/types/check-css.js'
import type { CheckedFrames, DescribedRule } from '../../style/types/check-sheet.js'
import type { Absent, AnyList, Block, GivenList } from '../../style/types/css.js'
import type { Inferring } from '../../style/types/look-up.js'
import type { AnySystem } from '../../style/types/system.js'
import type { IsLiteral } from '../../tokens/types/check-value.js'
import type { FontFace } from './css.js'
import type { Keyframes } from './values.js'

// What `globalCss` and `keyframes` take: the type-level twin of `writeOutSheet`.

/** Any page-wide styles. An editor lists their keys while they are being written. */
interface AnySheet<in out S extends AnySystem> {
  '@import'?: string | readonly string[]
  '@font-face'?: FontFace | readonly FontFace[]
  [selector: string]: Block<S> | {} | Absent
}

type CheckedAtRule<K extends string, V, S extends AnySystem> = K extends '@import'
  ? string | readonly string[]
  : K extends DescribedRule | `@page${string}`
    ? object
    : K extends `@keyframes ${string}`
      ? CheckedBlocks<V, S>
      : K extends AtRule | S['media']
        ? CheckedSheet<V, S>
        : `Unknown breakpoint or at-rule ${K}`

/** They have checks of their own, and a computed key's index signature holds them too. */
type AtRules<C> = { [K in keyof C as K extends `@${string}` ? K : never]: C[K] }

type CheckedSheet<C, S extends AnySystem> = {
  [K in keyof C]: K extends `@${string}`
    ? CheckedAtRule<K, C[K], S>
    : IsLiteral<K> extends false
      ? CheckedIndex<C, S, keyof AtRules<C>>
      : [C[K]] extends [object | Absent]
        ? CheckedBlock<C[K], S>
        : `${K & string} needs a selector around it, such as body or :root`
}

type CheckedOne<C, S extends AnySystem> = {} | null extends C
  ? AnySheet<S>
  : Block<S> extends C
    ? C
    : CheckedSheet<C, S>

type CheckedSheets<List extends readonly unknown[], S extends AnySystem> = Inferring<
  List,
  GivenList<List>,
  { [I in keyof List]: CheckedOne<List[I], S> }
>

/** The type of `globalCss`. */
export interface GlobalCssFunction<in out S extends AnySystem> {
  /** Makes a function that adds styles to the page, by selector. */
  <const List extends AnyList<S>>(...sheets: CheckedSheets<List, S>): () => string
}

/** The type of `keyframes`. */
export interface KeyframesFunction<in out S extends AnySystem> {
  /** Defines an animation. As text, the result is its name. */
  <const Frames extends CheckedFrames<Frames, S>>(steps: Frames): Keyframes
}
