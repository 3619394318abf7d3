// The parts that Dialog and AlertDialog share.
import { Dialog as Base } from '@base-ui/react/dialog'
import { part } from '../../style/part.js'
import type { CssComponent, StyledComponent } from '../../style/types/component.js'
import { basePart, inSlot, type BaseProps } from '../_element/base-part.js'
import { RAISED } from '../_look/colors.js'
import type { SizeProp } from '../_look/props.js'
import { REDUCED_MOTION } from '../_look/styles.js'
import { closePart, type PopupButtonProps } from '../_popup/buttons.js'
import { ThemedPortal } from '../_popup/portal.js'
import type { ContainerProp } from '../_popup/props.js'
import { popupDescription, popupTitle } from '../_popup/styles.js'

const ENTERING_OR_LEAVING = '&[data-starting-style],&[data-ending-style]'

/** Dims the page, and scrolls a dialog that is taller than the window. */
const Backdrop = /* @__PURE__ */ part('dialog-backdrop', Base.Viewport, {
  position: 'fixed',
  inset: 0,
  zIndex: '$overlay',
  display: 'flex',
  padding: '$4',
  overflowY: 'auto',
  backgroundColor: '#0008',
  transition: 'opacity $normal',
  [ENTERING_OR_LEAVING]: { opacity: 0 },
  // Opened from a popover or a menu, it must cover that too.
  '[data-base-ui-portal] [data-base-ui-portal] &': { zIndex: '$popup' },
  [REDUCED_MOTION]: { transition: 'none' },
  // From iOS 26, nothing fixed reaches under Safari's bars. So there the shade is absolute, and its
  // shadow covers the rest of the page without a `position` on `<body>`.
  '@supports (-webkit-touch-callout:none)': {
    backgroundColor: 'transparent',
    ':has(> &)::before': {
      content: '""',
      position: 'absolute',
      inset: 0,
      zIndex: '$overlay',
      backgroundColor: '#0008',
      boxShadow: '0 0 0 100000px #0008',
    },
  },
})

/** The props of `Dialog.Content`. Its `size` sets the width. */
export interface ContentProps
  extends SizeProp<'Dialog.Content'>, ContainerProp, BaseProps<typeof Base.Popup> {}

/** The dialog itself, over a backdrop, outside whatever would clip it. */
export const Content: CssComponent<ContentProps> = /* @__PURE__ */ basePart(
  'dialog-content',
  Base.Popup,
  {
    position: 'relative',
    boxSizing: 'border-box',
    width: '100%',
    minWidth: 0,
    margin: 'auto',
    padding: '$6',
    border: '1px solid $border',
    borderRadius: '$lg',
    backgroundColor: RAISED,
    color: '$text',
    boxShadow: '$lg',
    fontFamily: '$sans',
    lineHeight: '$normal',
    overflowWrap: 'anywhere',
    outline: 0,
    transition: 'scale $normal',
    [ENTERING_OR_LEAVING]: { scale: '.96' },
    [REDUCED_MOTION]: { transition: 'none' },
    variants: {
      size: { sm: { maxWidth: '24rem' }, md: { maxWidth: '30rem' }, lg: { maxWidth: '46rem' } },
    },
    defaultVariants: { size: 'md' },
  },
  {
    render: (base, { container, ...props }) => (
      <ThemedPortal portal={Base.Portal} container={container as ContainerProp['container']}>
        <Backdrop>{inSlot(base, props)}</Backdrop>
      </ThemedPortal>
    ),
  },
)

/** The props of `Dialog.Title`. */
export interface TitleProps extends BaseProps<typeof Base.Title> {}

/** The heading that names the dialog: an `h2`, or what `render` gives. */
export const Title: CssComponent<TitleProps> = /* @__PURE__ */ basePart(
  'dialog-title',
  Base.Title,
  { ...popupTitle, fontSize: '$lg' },
)

/** The props of `Dialog.Description`. */
export interface DescriptionProps extends BaseProps<typeof Base.Description> {}

/** A paragraph that a screen reader reads when the dialog opens. */
export const Description: CssComponent<DescriptionProps> = /* @__PURE__ */ basePart(
  'dialog-description',
  Base.Description,
  popupDescription,
)

/** The row of buttons at the end of a dialog. */
export const Actions: StyledComponent<'div'> = /* @__PURE__ */ part('dialog-actions', 'div', {
  display: 'flex',
  flexWrap: 'wrap',
  justifyContent: 'end',
  gap: '$3',
  marginTop: '$6',
})

/** The props of `Dialog.Close`. It is `soft` and `$neutral` by default. */
export interface CloseProps extends PopupButtonProps {}

/** A button that closes the dialog. With no children, it is a cross in the corner. */
export const Close: CssComponent<CloseProps> = /* @__PURE__ */ closePart(
  'dialog-close',
  Base.Close,
  '$5',
)
