// The buttons that open and close a popup.
import type { Dialog } from '@base-ui/react/dialog'
import type { ComponentPropsWithRef, ElementType, ReactElement, ReactNode } from 'react'
import type { Props } from '../../style/component.js'
import type { CssComponent } from '../../style/types/component.js'
import { basePart, type BaseProps } from '../_element/base-part.js'
import { CROSS, Icon } from '../_look/icon.js'
import type { ButtonProps } from '../button/index.js'
import { ButtonSlot } from './button-slot.js'

interface ButtonState {
  readonly disabled: boolean
  /** On a trigger, whether its popup is open. */
  readonly open?: boolean
}

/**
 * The props of a part that is a `Button`. With `render={<IconButton … />}` it is that element
 * instead, and `color`, `variant`, `size` and `loading` belong on the element.
 */
export interface PopupButtonProps
  extends ButtonProps, BaseProps<typeof Dialog.Close, keyof ButtonProps | 'render'> {
  /** The element to be the button, or a function that spreads `props` on one. */
  render?:
    | ReactElement
    | ((props: Omit<ComponentPropsWithRef<'button'>, 'color'>, state: ButtonState) => ReactElement)
    | undefined
}

export const asTrigger = (base: ElementType, props: Props): ReactNode => (
  <ButtonSlot {...props} base={base} opens />
)

/** The `Button` inside styles these, whatever values `styled` adds to them. */
export const OF_BUTTON = ['color', 'variant', 'size'] as const

export const triggerPart = <Own,>(name: string, base: ElementType): CssComponent<Own> =>
  basePart(name, base, {}, { passes: OF_BUTTON, render: asTrigger })

function asClose(base: ElementType, props: Props): ReactNode {
  const corner = props.children == null &&
    !props.render && {
      'data-corner': '',
      variant: 'ghost',
      size: 'sm',
    }
  return (
    <ButtonSlot color="$neutral" variant="soft" {...corner} {...props} base={base}>
      {corner ? <Icon path={CROSS} /> : (props.children as ReactNode)}
    </ButtonSlot>
  )
}

/** A soft neutral button; with no children, a cross that lies `inset` from the popup's corner. */
export const closePart = <Own,>(
  name: string,
  base: ElementType,
  inset: '$3' | '$5',
): CssComponent<Own> =>
  basePart(
    name,
    base,
    {
      '&[data-corner]': {
        position: 'absolute',
        insetBlockStart: inset,
        insetInlineEnd: inset,
        aspectRatio: '1',
        padding: 0,
        fontSize: '$sm',
      },
    },
    { passes: OF_BUTTON, render: asClose },
  )
