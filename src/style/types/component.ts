import type {
  ComponentPropsWithRef,
  CSSProperties,
  ElementType,
  HTMLAttributes,
  ReactNode,
} from 'react'
import type { CheckedCss } from './check-css.js'
import type {
  AnyLiteral,
  ColorCheck,
  NumberCheck,
  WithAnyNumber,
  WithColor,
} from './check-props.js'
import type { Block, Css } from './css.js'
import type { Inferring, KeyOr, Without } from './look-up.js'
import type { AnySystem, RegisteredSystem } from './system.js'

/** The props that every component takes to be restyled. */
export interface StyleProps<C = Css> {
  /** Styles for this one element, with tokens. They beat the component's own. */
  css?: C | undefined
  /** Your own classes. They beat the component's styles and `css`. */
  className?: string | undefined
  /** Inline styles, which may also set CSS variables. */
  style?:
    | CSSProperties
    | (CSSProperties & { readonly [variable: `--${string}`]: string | number | undefined })
    | undefined
}

type Over<Props, Own> = Own & Without<Props, keyof Own | keyof StyleProps | 'as'>

/** The props of `Target`, with `Own` laid over them. */
export type MergedProps<Target extends ElementType, Own> = Over<ComponentPropsWithRef<Target>, Own>

/** A component with the props `Props`, and a `css` prop whose tokens are checked. */
export interface CssComponent<Props, in out S extends AnySystem = RegisteredSystem> {
  <const C extends CheckedCss<C, S> = Block<S>>(props: Props & StyleProps<C>): ReactNode
  /** For types only: absent at run time. */
  readonly '~css'?: true
}

/** What `As` and `C` are inferred from. `Block` keeps the text of a value in `a ? b : c`. */
export interface GivenProps<As, C, S extends AnySystem> {
  as?: As | undefined
  css?: C | NoInfer<Block<S>> | undefined
}

type AsProp<As> = {
  /** The tag or component to render instead. Its props are then accepted too. */
  as?: As | undefined
}

type CustomTag = `${string}-${string}`

type Tag = Extract<ElementType, string>

interface PropsByKind<As, Target extends ElementType, Own, S extends AnySystem> {
  own: MergedProps<Target, Own>
  given: [As] extends [ElementType] ? MergedProps<As, WithColor<Own, As | Target, S>> : never
  /** For an element that could be anything. */
  open: Over<HTMLAttributes<HTMLElement>, Own> & Record<string, unknown>
}

/** `ComponentProps` sees `As` as its whole constraint, the only one to hold every custom tag. */
type PropsKind<As> = CustomTag extends As
  ? 'own'
  : Tag extends As
    ? 'open'
    : [As] extends [ElementType]
      ? 'given'
      : 'open'

/** Left to itself, the compiler would merge the props of every tag while it infers `As`. */
type PropsAs<As, Target extends ElementType, Own, S extends AnySystem> = PropsByKind<
  As,
  Target,
  Own,
  S
>[KeyOr<As, PropsKind<As>, 'open'>]

/** Takes any value, and still gives an editor the keys to offer. */
export type AnyCss<S extends AnySystem> = {} | null | Block<S>

interface StylePropsByKind<C, in out S extends AnySystem> {
  unread: StyleProps<Block<S>>
  right: RightStyleProps<S>
  wrong: StyleProps<CheckedCss<C, S>>
}

type RightStyleProps<S extends AnySystem> = StyleProps<AnyCss<S>>

export type Verdict<C, S extends AnySystem> = unknown extends C
  ? 'unread'
  : [C] extends [CheckedCss<C, S>]
    ? 'right'
    : 'wrong'

/**
 * `StyleProps<C>` with `C` checked. Every right `C` gives one and the same type, so the compiler
 * merges an element's 300 props once, not once for each `css`. `C` is inferred from the last
 * branch, which is never taken.
 */
export type StylePropsFor<C, S extends AnySystem> = [C] extends [unknown]
  ? StylePropsByKind<C, S>[Verdict<C, S>]
  : StyleProps<C>

/** A component that renders `Target`, or what `as` names, and adds the props `Own`. */
export interface StyledComponent<
  Target extends ElementType,
  Own = {},
  S extends AnySystem = RegisteredSystem,
> {
  <
    As extends ElementType | CustomTag = Target,
    const C = unknown,
    Color extends AnyLiteral = never,
    Count extends AnyLiteral = never,
  >(
    // It waits for `Count`, since a generic wrapper's `C` stays a type parameter.
    props: Inferring<
      Count,
      GivenProps<As, C, S>,
      PropsAs<As, Target, WithAnyNumber<Own>, S> & StylePropsFor<C, S> & AsProp<As>
    > &
      ColorCheck<Color, Target, Own, S> &
      NumberCheck<Count, Own>,
  ): ReactNode
  /** The selector that matches this component. */
  toString(): string
  displayName?: string
  // As a method's parameter, `Own` lets an annotation name fewer values than the styles have.
  /** For types only: absent at run time. */
  readonly '~types'?: { target: Target; system: S; own(props: Own): void }
}
