import type { ComponentPropsWithRef, ElementType, HTMLAttributes, ReactElement } from 'react'
import type { CheckedCss } from '../../style/types/check-css.js'
import type { AnyCss, GivenProps, Verdict } from '../../style/types/component.js'
import type { Block } from '../../style/types/css.js'
import type { Inferring, KeyOr } from '../../style/types/look-up.js'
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

/** Every right `C` gives one and the same type, so an element's props are merged once. */
type CheckedCssProp<C, S extends AnySystem> =
  Verdict<C, S> extends 'wrong' ? CssProp<CheckedCss<C, S>> : RightCssProp<S>

type RightCssProp<S extends AnySystem> = CssProp<AnyCss<S>>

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
  /** What to render in the place of its own tag or component. */
  as?: As | undefined
}

/** Only the constraint of `As` holds this, and that is what `ComponentProps` sees. */
interface Unread {
  '~unread': true
}

type AnyAs = ElementType | (string & {})

/** As `object`, it takes an interface too. */
type AnyProps = Record<string, unknown> | object

/** For an element that could be anything. */
type OpenProps<Keys> = Except<HTMLAttributes<Element>, Keys> & AsProp<AnyAs> & AnyProps

type PropsAs<As, Target, Keys> = [As] extends [never]
  ? PropsOf<Target, Keys | 'as'> & AsProp<ElementType>
  : Tag extends As
    ? OpenProps<Keys>
    : PropsOf<[As] extends [ElementType] ? As : Target, Keys | 'as'> & AsProp<ElementType>

type IsUnread<As> = 0 extends 1 & As ? false : Unread extends As ? true : false

type KnownProps<As, C, Target, Variants, S extends AnySystem> =
  IsUnread<As> extends true
    ? PropsOf<Target, keyof Variants> & PropsFor<Variants, S> & CssProp<Block<S>>
    : PropsAs<As, Target, keyof Variants> & PropsFor<Variants, S> & CheckedCssProp<C, S>

/** In a generic wrapper `As` stays a type parameter, and the element could be anything. */
type StyledProps<As, C, Target, Variants, S extends AnySystem> = {
  known: KnownProps<As, C, Target, Variants, S>
  open: OpenProps<keyof Variants> & PropsFor<Variants, S> & CheckedCssProp<C, S>
}[KeyOr<As, 'known', 'open'>]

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
  <As extends AnyAs | Unread | undefined = never, const C = unknown>(
    props: Inferring<C, GivenProps<As, C, S>, StyledProps<As, C, Target, Variants, S>>,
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
    props?: Inferring<
      C,
      GivenProps<never, C, S>,
      PropsFor<Variants, S> & CheckedCssProp<C, S> & AnyProps
    >,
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
