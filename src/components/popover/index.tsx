import { Popover as Base } from '@base-ui/react/popover'
import type { ReactNode } from 'react'
import type { CssComponent } from '../../style/types/component.js'
import { basePart, inSlot, type BaseProps } from '../_element/base-part.js'
import { AutoDirection } from '../_element/direction.js'
import type { SizeProp } from '../_look/props.js'
import { Anchored, splitPlacement, type PlacementProps } from '../_popup/anchored.js'
import { closePart, triggerPart, type PopupButtonProps } from '../_popup/buttons.js'
import type { OpenProps } from '../_popup/props.js'
import { popupDescription, popupPanel, popupTitle } from '../_popup/styles.js'

/** The props of `Popover.Root`. */
export interface RootProps extends OpenProps<Base.Root.ChangeEventDetails> {
  /** Blocks the page while it is open. With a `Popover.Close` inside, it holds the focus too. */
  modal?: boolean | undefined
}

/** Holds a popover's state. It renders no element. */
export function Root(props: RootProps): ReactNode {
  return (
    <AutoDirection>
      <Base.Root {...props} />
    </AutoDirection>
  )
}

/** The props of `Popover.Trigger`. */
export interface TriggerProps
  extends PopupButtonProps, Pick<Base.Trigger.Props, 'openOnHover' | 'delay' | 'closeDelay'> {}

/** The button that opens the popover: a `Button`, or what `render` gives. */
export const Trigger: CssComponent<TriggerProps> = /* @__PURE__ */ triggerPart(
  'popover-trigger',
  Base.Trigger,
)

/** The props of `Popover.Content`. Its `size` sets the greatest width. */
export interface ContentProps
  extends PlacementProps, SizeProp<'Popover.Content'>, BaseProps<typeof Base.Popup> {}

/** The panel, below its trigger unless `side` says otherwise. */
export const Content: CssComponent<ContentProps> = /* @__PURE__ */ basePart(
  'popover-content',
  Base.Popup,
  {
    ...popupPanel,
    position: 'relative',
    padding: '$4',
    variants: {
      size: {
        sm: { maxWidth: 'min(16rem,var(--available-width))' },
        md: { maxWidth: 'min(22rem,var(--available-width))' },
        lg: { maxWidth: 'min(30rem,var(--available-width))' },
      },
    },
    defaultVariants: { size: 'md' },
  },
  {
    render(base, props) {
      const [placement, rest] = splitPlacement(props)
      return (
        <Anchored {...placement} portal={Base.Portal} positioner={Base.Positioner}>
          {inSlot(base, rest)}
        </Anchored>
      )
    },
  },
)

/** The props of `Popover.Title`. */
export interface TitleProps extends BaseProps<typeof Base.Title> {}

/** The heading that names the popover: an `h2`, or what `render` gives. */
export const Title: CssComponent<TitleProps> = /* @__PURE__ */ basePart(
  'popover-title',
  Base.Title,
  { ...popupTitle, margin: '0 0 $1', fontSize: '$sm', lineHeight: '$normal' },
)

/** The props of `Popover.Description`. */
export interface DescriptionProps extends BaseProps<typeof Base.Description> {}

/** A paragraph that a screen reader reads when the popover opens. */
export const Description: CssComponent<DescriptionProps> = /* @__PURE__ */ basePart(
  'popover-description',
  Base.Description,
  popupDescription,
)

/** The props of `Popover.Close`. It is `soft` and `$neutral` by default. */
export interface CloseProps extends PopupButtonProps {}

/** A button that closes the popover. With no children, it is a cross in the corner. */
export const Close: CssComponent<CloseProps> = /* @__PURE__ */ closePart(
  'popover-close',
  Base.Close,
  '$3',
)
