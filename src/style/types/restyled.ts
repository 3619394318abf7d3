import type { ComponentPropsWithRef, ElementType } from 'react'
import type { StyledComponent, StylePropsFor } from './component.js'
import type { Spelt, Without } from './look-up.js'
import type { AnySystem, RegisteredSystem } from './system.js'
import type { InSystem, VariantPropsOf } from './variant-props.js'

// What `styled` reads from the component that it wraps, and the component that it gives.

/** The props that style a built-in component, among all of its props. */
type Looks<Props> = Pick<Props, keyof Props & ('color' | 'size' | 'variant')>

type TypesOf<T> = '~types' extends keyof T ? NonNullable<T['~types' & keyof T]> : undefined

/** The props by which component `T` chooses among its styles. */
export type OwnPropsOf<T> =
  TypesOf<T> extends { own(props: infer Own): void }
    ? Own
    : '~css' extends keyof T
      ? T extends ElementType
        ? Looks<ComponentPropsWithRef<T>>
        : never
      : {}

type SystemOf<T> = TypesOf<T> extends { system: infer S extends AnySystem } ? S : RegisteredSystem

export type TargetOf<T extends ElementType> =
  TypesOf<T> extends { target: infer Target extends ElementType } ? Target : T

/**
 * The base of a built-in component that has type parameters, which no mapped type could keep. It
 * declares how to make itself again with other variants, and `styled` fills in `this`:
 *
 *     interface Slider<Own = {}, S extends AnySystem = RegisteredSystem>
 *       extends GenericComponent<SliderProps, Own> {
 *       <Value = number, const C = unknown>(props: GenericProps<SliderProps<Value>, Own, C, S>): ReactNode
 *       readonly '~restyled'?: Slider<NextOwn<this>, NextSystem<this>>
 *     }
 */
export interface GenericComponent<Props, Own> {
  /** The selector that matches this component. */
  toString(): string
  displayName?: string
  /** For types only: absent at run time. */
  readonly '~types'?: { own(props: Without<Looks<Props>, keyof Own> & Own): void }
}

/** The props of a `GenericComponent`: `Props` with `Own` laid over them, and `css` checked. */
export type GenericProps<Props, Own, C, S extends AnySystem> = ([keyof Own] extends [never]
  ? Props
  : Own & Without<Props, keyof Own>) &
  StylePropsFor<C, S>

interface Next<Own, S> {
  '~next': [Own, S]
}

export type NextOwn<This> = This extends Next<infer Own, unknown> ? Own : {}

export type NextSystem<This> =
  This extends Next<unknown, infer S extends AnySystem> ? S : RegisteredSystem

type Remade<T, Own, S> = NonNullable<(T & Next<Own, S>)['~restyled' & keyof T]>

/** The props that `Target` has for the recipes of system `S` to build on. */
export type InnerOf<Target, S extends AnySystem> = InSystem<OwnPropsOf<Target>, SystemOf<Target>, S>

/** What `styled` gives. Being conditional, its name stays out of users' declarations. */
export type Restyled<
  Target extends ElementType,
  All,
  S extends AnySystem,
> = '~restyled' extends keyof Target
  ? Remade<Target, VariantPropsOf<All, InnerOf<Target, S>, S>, S>
  : StyledComponent<TargetOf<Target>, VariantPropsOf<All, InnerOf<Target, S>, S>, S>

/** The variant props of a styled component or of a class: `VariantProps<typeof Note>`. */
export type VariantProps<Component> = 0 extends 1 & Component
  ? Record<string, Component>
  : '~css' extends keyof Component
    ? Spelt<OwnPropsOf<Component>>
    : [Component] extends [(choices?: infer Choices) => { className: string }]
      ? NonNullable<Choices>
      : OwnPropsOf<Component>
