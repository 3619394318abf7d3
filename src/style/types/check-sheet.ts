import type { IsLiteral } from '../../tokens/types/check-value.js'
import type { CheckedBlock, CheckedBlocks, CheckedComputed, CheckedOther } from './check-css.js'
import type { Absent, Css } from './css.js'

// What `keyframes` and `GlobalStyles` take, checked as in check-css.ts.

type Reading<C> = unknown extends C ? 'unread' : 'read'

type Step = 'from' | 'to' | `${number}%` | `${string},${string}` | `${string} ${number}%`

/** The steps of any animation. */
interface Frames {
  from?: Css
  to?: Css
  [step: `${string}%`]: Css
}

type CheckedSteps<F> = {
  [K in keyof F]: K extends Step
    ? CheckedBlock<F[K]>
    : IsLiteral<K> extends true
      ? `Unknown step ${K & (string | number)}: write from, to or a percentage`
      : CheckedBlock<F[K]>
}

/** While nothing is inferred, as when an editor asks, it is any frames. */
export type CheckedFrames<F> = { unread: Frames; read: CheckedSteps<F> }[Reading<F>]

/** Any page-wide styles. */
interface GlobalCss {
  [selector: string]: Css | Absent
}

type Descriptors = Readonly<Record<string, string | number>>

type DescribedRule =
  | '@font-face'
  | `@${'property' | 'counter-style' | 'view-transition' | 'font-palette-values'}${string}`

type NotRules<C> = {
  [K in keyof C as K extends DescribedRule | '@import' ? K : never]: C[K]
}

type CheckedSheet<C> = {
  [K in keyof C]: K extends '@import'
    ? string | readonly string[]
    : K extends DescribedRule
      ? Descriptors | readonly Descriptors[]
      : K extends `@keyframes ${string}`
        ? CheckedBlocks<C[K]>
        : IsLiteral<K> extends false
          ? CheckedComputed<C[K], NotRules<C>[keyof NotRules<C>]>
          : [C[K]] extends [object | Absent]
            ? CheckedOther<K, C[K]>
            : `${K & string} needs a selector around it, such as body or :root`
}

export type CheckedGlobal<C> = { unread: GlobalCss; read: CheckedSheet<C> }[Reading<C>]
