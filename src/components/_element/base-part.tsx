import type { ComponentPropsWithRef, ElementType, ReactNode } from 'react'
import type { Props } from '../../style/component.js'
import { part } from '../../style/part.js'
import type { CssComponent } from '../../style/types/component.js'
import type { CheckedPart, PartStyles } from '../../style/types/part.js'
import { Slot } from './slot.js'

/** The props of a Base UI part, less those that we replace. */
export type BaseProps<Base extends ElementType, Replaced extends string = never> = Omit<
  ComponentPropsWithRef<Base>,
  'className' | 'style' | 'color' | Replaced
>

interface Options {
  readonly passes?: readonly string[]
  readonly render?: (base: ElementType, props: Props) => ReactNode
}

export const inSlot = (base: ElementType, props: Props): ReactNode => (
  <Slot {...props} base={base} />
)

/** A styled Base UI part. It takes `render` in place of `as`, which would drop its behaviour. */
export function basePart<Own, const C extends CheckedPart<C>>(
  name: string,
  base: ElementType,
  styles: PartStyles<C>,
  options?: Options,
): CssComponent<Own> {
  // The styles were checked just above, and each export declares its props, as with `part`.
  return part(name, base, styles as {}, { render: inSlot, ...options }) as never
}
