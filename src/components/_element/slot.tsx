'use client'
import {
  Children,
  Fragment,
  isValidElement,
  type ElementType,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react'
import type { Props } from '../../style/component.js'
import { useDirectionRef } from './direction.js'

/** `Children.toArray` opens arrays and lazy nodes, and leaves fragments. */
const flatten = (node: unknown): ReactNode[] =>
  Children.toArray(node as ReactNode).flatMap((child) =>
    isValidElement<Props>(child) && child.type === Fragment ? flatten(child.props.children) : child,
  )

/**
 * Parts the element that is to take a trigger's props from the style sheets beside it. Written
 * in a Server Component, `<Button />` arrives already rendered, as a list of both.
 */
export function splitElement(node: unknown): [element: ReactElement<Props>, sheets: ReactNode[]] {
  const nodes = flatten(node)
  const sheets = nodes.filter((each) => isValidElement(each) && each.type === 'style')
  const [element, ...others] = nodes.filter((each) => !sheets.includes(each))
  if (!isValidElement<Props>(element) || others.length > 0) {
    throw new TypeError(
      process.env.NODE_ENV === 'production'
        ? 'huetype: expected one element'
        : 'huetype: `render` and the child of Tooltip must be one element, such as <Button />.',
    )
  }
  return [element, sheets]
}

export interface SlotProps extends Props {
  /** The Base UI part. */
  readonly base: ElementType
}

/** Renders a Base UI part with a `render` prop that may come from a Server Component. */
export function Slot({ base: Base, render, ...props }: SlotProps): ReactNode {
  if (!render || typeof render === 'function') return <Base {...props} render={render} />
  const [element, sheets] = splitElement(render)
  // Base UI finds a trigger by its id, so it must learn of one that the element brings.
  return (
    <>
      <Base {...props} {...(!!element.props.id && { id: element.props.id })} render={element} />
      {sheets}
    </>
  )
}

/** A `Slot` whose element tells the nearest `AutoDirection` which way the text runs. */
export function DirectionSlot(props: SlotProps): ReactNode {
  return <Slot {...props} ref={useDirectionRef(props.ref as Ref<Element>)} />
}
