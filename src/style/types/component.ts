import type {
  ComponentPropsWithRef,
  CSSProperties,
  ElementType,
  HTMLAttributes,
  ReactNode,
} from 'react'
import type { CheckedCss } from './check-css.js'
import type { VariantPropsOf } from './check-styled.js'
import type { Css } from './css.js'
import type { KeyOr } from './look-up.js'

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

/** Unlike `Omit`, it keeps the members of a union apart, and the keys beside an index signature. */
type Without<Props, Keys> = { [K in keyof Props as K extends Keys ? never : K]: Props[K] }

type Over<Props, Own> = Own & Without<Props, keyof Own | keyof StyleProps | 'as'>

/** The props of `Target`, with `Own` laid over them. */
export type MergedProps<Target extends ElementType, Own> = Over<ComponentPropsWithRef<Target>, Own>

/** A component with the props `Props`, and a `css` prop whose tokens are checked. */
export interface CssComponent<Props> {
  <const C extends CheckedCss<C> = Css>(props: Props & StyleProps<C>): ReactNode
}

type CustomTag = `${string}-${string}`

type Tag = Extract<ElementType, string>

interface PropsByKind<As, Target extends ElementType, Own> {
  own: MergedProps<Target, Own>
  given: [As] extends [ElementType] ? MergedProps<As, Own> : never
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
type PropsAs<As, Target extends ElementType, Own> = PropsByKind<As, Target, Own>[KeyOr<
  As,
  PropsKind<As>,
  'open'
>]

/** Takes any value, and still gives an editor the keys to offer. */
type AnyCss = {} | null | Css

/**
 * `StyleProps<C>` with `C` checked. Every right `C` gives one and the same type, so the compiler
 * merges an element's 300 props once, not once for each `css`. `C` is inferred from the last
 * branch, which is never taken.
 */
type StylePropsFor<C> = [C] extends [unknown]
  ? unknown extends C
    ? StyleProps
    : [C] extends [CheckedCss<C>]
      ? StyleProps<AnyCss>
      : StyleProps<CheckedCss<C>>
  : StyleProps<C>

/** A component that renders `Target`, or what `as` names, and adds the props `Own`. */
export interface StyledComponent<Target extends ElementType, Own = {}> {
  <As extends ElementType | CustomTag = Target, const C = unknown>(
    props: PropsAs<As, Target, Own> &
      StylePropsFor<C> & {
        /** The tag or component to render instead. Its props are then accepted too. */
        as?: As | undefined
      },
  ): ReactNode
  /** The selector that matches this component. */
  toString(): string
  displayName?: string
  /** For types only: absent at run time. */
  readonly '~types'?: { target: Target; own: Own }
}

type TypesOf<T> = '~types' extends keyof T ? NonNullable<T['~types' & keyof T]> : undefined

export type OwnPropsOf<T> = TypesOf<T> extends { own: infer Own } ? Own : {}

type TargetOf<T extends ElementType> =
  TypesOf<T> extends { target: infer Target extends ElementType } ? Target : T

type Spelt<T> = T extends unknown ? { [K in keyof T]: T[K] } : never

/** What `styled(Target, C)` gives. Being conditional, its name stays out of users' declarations. */
export type Restyled<Target extends ElementType, C> = [Target] extends [unknown]
  ? StyledComponent<TargetOf<Target>, Spelt<VariantPropsOf<C, OwnPropsOf<Target>>>>
  : never

/** The variant props of a styled component: `VariantProps<typeof Note>`. */
export type VariantProps<Component> = OwnPropsOf<Component>
