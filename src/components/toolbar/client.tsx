'use client'
import { Toggle } from '@base-ui/react/toggle'
import { Toolbar as Base } from '@base-ui/react/toolbar'
import { createContext, useContext, useMemo, type ReactNode } from 'react'
import { AutoDirection } from '../_element/direction.js'
import { DirectionSlot, Slot, type SlotProps } from '../_element/slot.js'
import { Button, type ButtonProps } from '../button/index.js'

type Look = Pick<ButtonProps, 'color' | 'size'>

/** A `Button` has a colour and a size of its own, so it must be told those of its toolbar. */
const LookContext = /* @__PURE__ */ createContext<Look>({})

/** The client half of `Toolbar.Root`. */
export function ToolbarRoot({ color, size, ...props }: SlotProps & Look): ReactNode {
  const look = useMemo(() => ({ color, size }), [color, size])
  return (
    <AutoDirection>
      <LookContext value={look}>
        <DirectionSlot {...props} />
      </LookContext>
    </AutoDirection>
  )
}

/** A button or a link of a toolbar: a `Button`, unless `render` names another element. */
export function ToolbarItem(props: SlotProps & ButtonProps): ReactNode {
  const around = useContext(LookContext)
  const { color = around.color ?? '$neutral', size = around.size, ...more } = props
  const { variant = 'ghost', loading, render, ...rest } = more
  const look = { color, variant, size, loading }
  if (props.base === Base.Link)
    return <Slot {...rest} render={render ?? <Button as="a" {...look} />} />
  // Our own stays focusable while disabled, as Undo must once it has undone all. Another is skipped.
  return (
    <Slot
      focusableWhenDisabled={!render}
      {...rest}
      render={render ?? <Button {...look} disabled={false} />}
    />
  )
}

/** The client half of `Toolbar.Toggle`. */
export function ToolbarToggle(props: SlotProps & ButtonProps & Toggle.Props): ReactNode {
  const { pressed, defaultPressed, onPressedChange, ...rest } = props
  return (
    <Toggle
      {...{ pressed, defaultPressed, onPressedChange }}
      render={<ToolbarItem {...(rest as SlotProps)} />}
    />
  )
}
