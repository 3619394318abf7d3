import type { ComponentPropsWithRef, ElementType } from 'react'
import type { Responsive } from '../../style/breakpoints.js'
import type { StyleProps } from '../../style/types/component.js'
import type { Added } from '../../style/types/check-looks.js'
import type { ColorProp, SizeProp } from '../_look/props.js'

/** The props of element `Tag`, less those that styling takes and those named in `Replaced`. */
export type ElementProps<Tag extends ElementType, Replaced extends PropertyKey = never> = Omit<
  ComponentPropsWithRef<Tag>,
  keyof StyleProps | 'color' | 'size' | Replaced
>

/** The look of a control that is a box of text. */
export interface BoxLookProps<Name = never> extends ColorProp, SizeProp<Name> {
  /**
   * `soft` tints the box with its colour.
   * @default 'outline'
   */
  variant?: Responsive<'outline' | 'soft' | Added<Name, 'variant'>> | undefined
}

/** How a control that is not one native element takes part in a form. */
export interface FormProps {
  /** The name under which a form submits the value. */
  name?: string | undefined
  /** The id of the form that it belongs to, if it is not inside it. */
  form?: string | undefined
  /** Stops a form from submitting while there is no value. */
  required?: boolean | undefined
  /** Blocks changes, and leaves the value out of a form. */
  disabled?: boolean | undefined
}

/** What a control's client half is given: its props, with styling turned into a class. */
export type RootProps<Props> = Omit<Props, 'color' | 'size' | 'variant'> &
  Pick<ComponentPropsWithRef<'div'>, 'className' | 'style'> & {
    'data-size'?: string
    'data-variant'?: string
  }
