import { PreviewCard as Base } from '@base-ui/react/preview-card'
import type { ReactNode } from 'react'
import type { CssComponent } from '../../style/types/component.js'
import { basePart, inSlot, type BaseProps } from '../_element/base-part.js'
import { AutoDirection } from '../_element/direction.js'
import { DirectionSlot } from '../_element/slot.js'
import type { SizeProp } from '../_look/props.js'
import { Anchored, splitPlacement, type PlacementProps } from '../_popup/anchored.js'
import type { OpenProps } from '../_popup/props.js'
import { popupPanel } from '../_popup/styles.js'
import { Link, type LinkProps } from '../link/index.js'

/** The props of `HoverCard.Root`. */
export interface RootProps extends OpenProps<Base.Root.ChangeEventDetails> {}

/** Holds a hover card's state. It renders no element. */
export function Root(props: RootProps): ReactNode {
  return (
    <AutoDirection>
      <Base.Root {...props} />
    </AutoDirection>
  )
}

/** The props of `HoverCard.Trigger`. With `render`, those of `Link` belong on that element. */
export interface TriggerProps
  extends LinkProps, BaseProps<typeof Base.Trigger, 'handle' | 'payload'> {}

/** The link that opens the card on hover or focus: a `Link`, or what `render` gives. */
export const Trigger: CssComponent<TriggerProps> = /* @__PURE__ */ basePart(
  'hover-card-trigger',
  Base.Trigger,
  {},
  {
    passes: ['color', 'size', 'weight', 'underline'],
    render(base, { color, size, weight, underline, render, ...props }) {
      const look = { color, size, weight, underline } as LinkProps
      return <DirectionSlot {...props} base={base} render={render ?? <Link {...look} />} />
    },
  },
)

/** The props of `HoverCard.Content`. Its `size` sets the width. */
export interface ContentProps
  extends PlacementProps, SizeProp<'HoverCard.Content'>, BaseProps<typeof Base.Popup> {}

/** A preview of what the link leads to. Touch and screen readers do not reach it. */
export const Content: CssComponent<ContentProps> = /* @__PURE__ */ basePart(
  'hover-card-content',
  Base.Popup,
  {
    ...popupPanel,
    padding: '$4',
    variants: { size: { sm: { width: '15rem' }, md: { width: '19rem' }, lg: { width: '26rem' } } },
    defaultVariants: { size: 'md' },
  },
  {
    render(base, props) {
      const [placement, popup] = splitPlacement(props)
      return (
        <Anchored {...placement} portal={Base.Portal} positioner={Base.Positioner}>
          {inSlot(base, popup)}
        </Anchored>
      )
    },
  },
)
