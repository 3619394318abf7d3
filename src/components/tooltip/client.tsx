'use client'
import { Tooltip as Base } from '@base-ui/react/tooltip'
import { cloneElement, useId, useRef, useState, type ReactNode } from 'react'
import { AutoDirection } from '../_element/direction.js'
import { useMergedRef } from '../_element/merged-ref.js'
import { DirectionSlot, splitElement } from '../_element/slot.js'
import { enclosed } from '../_element/text.js'
import { Anchored, splitPlacement, type PlacementProps } from '../_popup/anchored.js'
import type { OpenProps } from '../_popup/props.js'
import { boxAround, reachOverBox } from './reach.js'

interface ClientProps extends PlacementProps, OpenProps<Base.Root.ChangeEventDetails> {
  readonly content?: ReactNode
  readonly delay?: number
  readonly disabled?: boolean
  readonly id?: string
}

/** The client half of `Tooltip`. Base UI's is for the eye alone; this one describes its trigger. */
export function TooltipRoot(props: ClientProps): ReactNode {
  const ownId = useId()
  const [placement, others] = splitPlacement(props)
  const { open, defaultOpen = false, onOpenChange, onOpenChangeComplete, ...rest } = others
  const { content, children, delay = 400, disabled, id = ownId, ...popup } = rest
  const [wasOpened, setOpened] = useState(defaultOpen)
  const isOff = disabled || (!content && content !== 0)
  const isOpen = !isOff && (open ?? wasOpened)

  const trigger = useRef<Element>(null)
  const ref = useMergedRef(trigger, reachOverBox)
  const [child, sheets] = splitElement(children)
  const describers = [child.props['aria-describedby'] as string | undefined, id]
  const described = isOpen ? { 'aria-describedby': describers.join(' ').trim() } : {}

  return (
    <AutoDirection>
      <Base.Root
        open={isOpen}
        disabled={isOff}
        onOpenChange={(next, details) => {
          const isOverBox = boxAround(trigger.current)?.matches(':hover')
          if (!next && details.reason === 'trigger-hover' && isOverBox) return details.cancel()
          onOpenChange?.(next, details)
          if (!details.isCanceled) setOpened(next)
        }}
        onOpenChangeComplete={onOpenChangeComplete}
      >
        <DirectionSlot
          ref={ref}
          base={Base.Trigger}
          delay={delay}
          render={cloneElement(child, described)}
        />
        {sheets}
        <Anchored {...placement} portal={Base.Portal} positioner={Base.Positioner}>
          <Base.Popup role="tooltip" id={id} {...popup}>
            {enclosed(content)}
            <Base.Arrow data-arrow="" />
          </Base.Popup>
        </Anchored>
      </Base.Root>
    </AutoDirection>
  )
}
