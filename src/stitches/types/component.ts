import type { ComponentPropsWithRef, ElementType, HTMLAttributes, ReactElement } from 'react'
import type { CheckedCss } from '../../style/types/check-css.js'
import type { AnyCss, Verdict } from '../../style/types/component.js'
import type { Block } from '../../style/types/css.js'
import type { KeyOr } from '../../style/types/look-up.js'
import type { AnySystem } from '../../style/types/system.js'
import type { ResponsiveIn } from '../../style/types/variant-props.js'

// What `styled` and `css` give. Their props are as Stitches has them, since wrappers are written
// in terms of those; how they are checked is explained in style/types/component.ts.

/** The props for some variants, which are given as the values of each. */
export type PropsFor<Variants, S extends AnySystem> = Variants extends unknown
  ? { [Name in keyof Variants]?: ResponsiveIn<Variants[Name], S> | undefined }
  : never

type CssProp<C> = {
  /** Styles for this one element. They beat the component's own. */
  css?: C | undefined
}

interface CssPropByKind<C, in out S extends AnySystem> {
  unread: CssProp<Block<S>>
  right: CssProp<AnyCss<S>>
  wrong: CssProp<CheckedCss<C, S>>
}

type CheckedCssProp<C, S extends AnySystem> = [C] extends [unknown]
  ? CssPropByKind<C, S>[Verdict<C, S>]
  : CssProp<C>

/** Most variants are named as no attribute is, and then nothing has to be mapped. */
type Except<Props, Keys> = Props extends unknown
  ? [Keys & keyof Props] extends [never]
    ? Props
    : Omit<Props, Keys & keyof Props>
  : never

type PropsOf<Target, Keys> = Target extends ElementType
  ? Except<ComponentPropsWithRef<Target>, Keys | 'css'>
  : never

type Tag = Extract<ElementType, string>

type AsProp<As> = {
  /** The tag or component to render instead. Its props are then accepted too. */
  as?: As | undefined
}

/** Only the constraint of `As` holds this, and that is what `ComponentProps` sees. */
interface Unread {
  '~unread': true
}

type AnyAs = ElementType | (string & {})

interface PropsByKind<As, Target, Keys> {
  unread: PropsOf<Target, Keys>
  own: PropsOf<Target, Keys | 'as'> & AsProp<ElementType>
  given: PropsOf<As, Keys | 'as'> & AsProp<ElementType>
  /** For an element that could be anything. */
  open: Except<HTMLAttributes<Element>, Keys> & AsProp<AnyAs> & AnyProps
}

/** As `object`, it takes an interface too. */
type AnyProps = Record<string, unknown> | object

type PropsKind<As> = 0 extends 1 & As
  ? 'open'
  : [As] extends [never]
    ? 'own'
    : Unread extends As
      ? 'unread'
      : Tag extends As
        ? 'open'
        : [As] extends [ElementType]
          ? 'given'
          : 'own'

type PropsAs<As, Target, Keys> = [As] extends [unknown]
  ? PropsByKind<As, Target, Keys>[KeyOr<As, PropsKind<As>, 'open'>]
  : AsProp<As>

/** What the results of `styled` and `css` share. Either can be an argument of both. */
export interface Composed<Target = unknown, Variants = unknown, S = unknown> {
  /** The class that every use of it has. */
  className: string
  /** That class as a selector. */
  selector: string
  /** For types only: absent at run time. */
  readonly '~composed': { target: Target; variants: Variants; system: S }
}

/** What `styled` gives. As text it is its selector. */
export interface StyledComponent<Target, Variants, S extends AnySystem> extends Composed<
  Target,
  Variants,
  S
> {
  // No type parameter names `Target`, so that `cond ? A : B` is a component too.
  <As extends AnyAs | Unread = never, const C = unknown>(
    props: PropsAs<As, Target, keyof Variants> & PropsFor<Variants, S> & CheckedCssProp<C, S>,
  ): ReactElement | null
  displayName?: string | undefined
}

/** What `css` gives: a function from a choice of variants to class names. */
export interface CssComponent<Target, Variants, S extends AnySystem> extends Composed<
  Target,
  Variants,
  S
> {
  <const C = unknown>(
    props?: PropsFor<Variants, S> & CheckedCssProp<C, S> & AnyProps,
  ): string & { className: string; selector: string; props: {} }
}

/** The variant props of what `styled` or `css` gave: `VariantProps<typeof Button>`. */
export type VariantProps<Component> = 0 extends 1 & Component
  ? Record<string, Component>
  : Component extends Composed<unknown, infer Variants, infer S extends AnySystem>
    ? PropsFor<Variants, S>
    : {}

/** The props of a component: `ComponentProps<typeof Button>`. */
export type ComponentProps<Component> = Component extends (props: infer Props) => unknown
  ? Props
  : never
