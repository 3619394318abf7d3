import type { ComponentPropsWithRef, ElementType, ReactNode } from 'react'
import type { DefinedClass } from '../create-class.js'
import type { CheckedRecipe, RecipeHints, Unplaced } from './check-recipe.js'
import type { CheckedFrames, CheckedGlobal } from './check-sheet.js'
import type { AnyList, GivenList } from './css.js'
import type { Inferring, IsSame } from './look-up.js'
import type { InnerOf, Restyled, TargetOf } from './restyled.js'
import type { AnySystem, RegisteredSystem } from './system.js'
import type { VariantPropsOf } from './variant-props.js'
import type { Written } from './written.js'

// The types of the public functions, for any system. They are named so that a library which
// exports its own `styled` can emit a declaration for it.

/** The setting of a recipe that is laid over `Target`, beside the recipes `Others`. */
interface Over<Target extends ElementType, Others, in out S extends AnySystem> {
  others: Others
  inner: InnerOf<Target, S>
  rest: TargetOf<Target> extends string ? {} : ComponentPropsWithRef<TargetOf<Target>>
}

/** Each of the recipes `More`, checked. */
export type CheckedRecipes<
  More extends readonly unknown[],
  Target extends ElementType,
  First,
  S extends AnySystem,
> = Inferring<
  More,
  GivenList<More>,
  { [I in keyof More]: CheckedRecipe<More[I], Over<Target, First | More[number], S>, S> }
>

/** The type of `styled`. */
export interface StyledFunction<in out S extends AnySystem = RegisteredSystem> {
  /**
   * Makes a component from a tag or a component and style objects, which are merged deeply and may
   * hold `variants`, `compoundVariants` and `defaultVariants`. The result takes `as` and `css`, and
   * is a selector in other style objects: `` [`& ${Button}`] ``.
   */
  <
    Target extends ElementType,
    const C extends CheckedRecipe<C, Over<Target, More[number], S>, S>,
    const More extends AnyList<S> = [],
  >(
    target: Target,
    styles?: C & RecipeHints<C, InnerOf<Target, S>>,
    ...more: CheckedRecipes<More, NoInfer<Target>, NoInfer<C>, S>
  ): Restyled<Target, C | More[number], S>
}

/** The type of `css`. */
export interface CssFunction<in out S extends AnySystem = RegisteredSystem> {
  /**
   * Checks a shared style object, which may have variants, and returns it unchanged. Without this,
   * TypeScript widens a constant's values to `string`, and its tokens go unchecked.
   */
  <const C extends CheckedRecipe<C, Unplaced, S>>(
    styles: C,
  ): IsSame<S, RegisteredSystem> extends true ? C : Written<C, S>
}

/** The type of `keyframes`. */
export interface KeyframesFunction<in out S extends AnySystem = RegisteredSystem> {
  /**
   * Defines an animation and gives its name, for `animation` or `animationName` in any style
   * object. The frames are sent with the styles that use them. Call it at the top of a module.
   */
  <const Frames extends CheckedFrames<Frames, S>>(steps: Frames): string
}

/** What `defineClass` gives: a function from a choice of variants to a class and its styles. */
export interface ClassFunction<Choices = {}> {
  (choices?: Choices): DefinedClass
}

/** The type of `defineClass`. */
export interface DefineClassFunction<in out S extends AnySystem = RegisteredSystem> {
  /** Makes a class from style objects, for an element that `styled` cannot wrap. */
  <
    const C extends CheckedRecipe<C, Over<'div', More[number], S>, S>,
    const More extends AnyList<S> = [],
  >(
    styles: C & RecipeHints<C, {}>,
    ...more: CheckedRecipes<More, 'div', NoInfer<C>, S>
  ): ClassFunction<VariantPropsOf<C | More[number], {}, S>>
}

/** The type of `GlobalStyles`. */
export interface GlobalStylesComponent<in out S extends AnySystem = RegisteredSystem> {
  /**
   * Styles for the whole page, by selector, for as long as this is mounted. They rank as your own
   * plain CSS would. `@font-face` and `@import` take one value or a list.
   */
  <const C extends CheckedGlobal<C, S>>(props: { css: C }): ReactNode
}

/** What `createSystem` gives. */
export interface SystemFunctions<in out S extends AnySystem> {
  readonly styled: StyledFunction<S>
  readonly css: CssFunction<S>
  readonly keyframes: KeyframesFunction<S>
  readonly defineClass: DefineClassFunction<S>
  readonly GlobalStyles: GlobalStylesComponent<S>
}
