'use client'
import type { ReactNode } from 'react'
import { useLabel } from '../_element/labels.js'
import { DirectionSlot, Slot, type SlotProps } from '../_element/slot.js'
import { Button, type ButtonProps } from '../button/index.js'

/** A Base UI button that is a `Button` unless `render` names another element. */
export function ButtonSlot(props: SlotProps & { readonly opens?: boolean }): ReactNode {
  const { opens, color, variant, size, loading, render, ...rest } = props
  const look = { color, variant, size, loading } as ButtonProps
  const Part = opens ? DirectionSlot : Slot
  const close = useLabel('close', 'Close')
  if ('data-corner' in rest) rest['aria-label'] ??= close
  return <Part {...rest} render={render ?? <Button {...look} />} />
}
