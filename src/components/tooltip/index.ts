import type { Tooltip as Base } from '@base-ui/react/tooltip'
import type { ReactElement, ReactNode } from 'react'
import { part } from '../../style/part.js'
import type { CssComponent } from '../../style/types/component.js'
import type { BaseProps } from '../_element/base-part.js'
import type { ColorProp } from '../_look/props.js'
import { fills } from '../_look/styles.js'
import type { PlacementProps } from '../_popup/anchored.js'
import type { OpenProps } from '../_popup/props.js'
import { popupMotion } from '../_popup/styles.js'
import { TooltipRoot } from './client.js'

/** The props of `Tooltip`. Its `ref`, styles and other attributes go to the bubble. */
export interface TooltipProps
  extends
    ColorProp,
    PlacementProps,
    OpenProps<Base.Root.ChangeEventDetails>,
    BaseProps<'div', 'content' | 'children'> {
  /** What the bubble says. With nothing to say, it does not open. */
  content: ReactNode
  /** The trigger: one element that can take the focus. */
  children: ReactElement
  /**
   * How long the pointer must rest before it opens, in milliseconds.
   * @default 400
   */
  delay?: number | undefined
  /** Keeps it closed. The trigger works as before. */
  disabled?: boolean | undefined
}

/** A hint above its child, on hover and on keyboard focus. Touch does not open it. */
export const Tooltip: CssComponent<TooltipProps> = /* @__PURE__ */ part('tooltip', TooltipRoot, {
  tone: '$text',
  position: 'relative',
  boxSizing: 'border-box',
  maxWidth: 'min(20rem,var(--available-width))',
  padding: '$1 $2',
  border: '1px solid',
  borderRadius: 'calc($md*.75)',
  ...fills.solid,
  fontFamily: '$sans',
  fontSize: '$xs',
  lineHeight: '$normal',
  overflowWrap: 'anywhere',
  outline: 0,
  ...popupMotion,
  // Half of a square, turned to point at the trigger.
  '& > [data-arrow]': {
    boxSizing: 'border-box',
    width: 8,
    height: 8,
    border: 'inherit',
    background: 'inherit',
    clipPath: 'polygon(0 100%,100% 0,100% 100%)',
    '&[data-side=top]': { bottom: -4, rotate: '45deg' },
    '&[data-side=bottom]': { top: -4, rotate: '225deg' },
    '&:is([data-side=left],[data-side=inline-start]:dir(ltr),[data-side=inline-end]:dir(rtl))': {
      right: -4,
      rotate: '-45deg',
    },
    '&:is([data-side=right],[data-side=inline-end]:dir(ltr),[data-side=inline-start]:dir(rtl))': {
      left: -4,
      rotate: '135deg',
    },
  },
}) as never
