import type { IsLiteral } from '../../tokens/types/check-value.js'
import type { CheckedBlock, CheckedBlocks, CheckedComputed, CheckedOther } from './check-css.js'
import type { Absent, Block } from './css.js'
import type { AnySystem } from './system.js'

// What `keyframes` and `GlobalStyles` take, checked as in check-css.ts.

type Reading<C> = unknown extends C ? 'unread' : 'read'

type Step = 'from' | 'to' | `${number}%` | `${string},${string}` | `${string} ${number}%`

/** The steps of any animation. */
interface Frames<in out S extends AnySystem> {
  from?: Block<S>
  to?: Block<S>
  [step: `${string}%`]: Block<S>
}

type CheckedSteps<F, S extends AnySystem> = {
  [K in keyof F]: K extends Step
    ? CheckedBlock<F[K], S>
    : IsLiteral<K> extends true
      ? `Unknown step ${K & (string | number)}: write from, to or a percentage`
      : CheckedBlock<F[K], S>
}

/** While nothing is inferred, as when an editor asks, it is any frames. */
export type CheckedFrames<F, S extends AnySystem> = {
  unread: Frames<S>
  read: CheckedSteps<F, S>
}[Reading<F>]

/** Any page-wide styles. */
interface GlobalCss<in out S extends AnySystem> {
  [selector: string]: Block<S> | Absent
}

type Descriptors = Readonly<Record<string, string | number>>

export type DescribedRule =
  | '@font-face'
  | `@${'property' | 'counter-style' | 'view-transition' | 'font-palette-values'}${string}`

type NotRules<C> = {
  [K in keyof C as K extends DescribedRule | '@import' ? K : never]: C[K]
}

type CheckedSheet<C, S extends AnySystem> = {
  [K in keyof C]: K extends '@import'
    ? string | readonly string[]
    : K extends DescribedRule
      ? Descriptors | readonly Descriptors[]
      : K extends `@keyframes ${string}`
        ? CheckedBlocks<C[K], S>
        : IsLiteral<K> extends false
          ? CheckedComputed<C[K], S, NotRules<C>[keyof NotRules<C>]>
          : [C[K]] extends [object | Absent]
            ? CheckedOther<K, C[K], S>
            : `${K & string} needs a selector around it, such as body or :root`
}

export type CheckedGlobal<C, S extends AnySystem> = {
  unread: GlobalCss<S>
  read: CheckedSheet<C, S>
}[Reading<C>]
