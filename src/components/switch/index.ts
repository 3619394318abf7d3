import { part } from '../../style/part.js'
import type { CssComponent } from '../../style/types/component.js'
import { SwitchRoot, type CheckProps } from '../_form/check-input.js'
import { checkInput, checkLook, checkSizes, SIDE } from '../_form/check-styles.js'
import { LINE } from '../_form/colors.js'
import type { ColorProp, SizeProp } from '../_look/props.js'
import { REDUCED_MOTION } from '../_look/styles.js'

/** The props of `Switch`. `className`, `style` and `css` go to its label, the rest to its input. */
export interface SwitchProps extends CheckProps, ColorProp, SizeProp<'Switch'> {}

/** A setting that is on or off, with its label. In a form it is a native checkbox. */
export const Switch = /* @__PURE__ */ part('switch', SwitchRoot, {
  tone: '$primary',
  ...checkLook,
  '& > input': {
    ...checkInput,
    alignItems: 'center',
    width: `calc(${SIDE}*2)`,
    height: `calc(${SIDE} + 2px)`,
    marginBlock: `calc((1lh - ${SIDE})/2 - 1px)`,
    padding: 2,
    borderRadius: '$full',
    '&::before': {
      content: '""',
      width: `calc(${SIDE} - 4px)`,
      height: `calc(${SIDE} - 4px)`,
      borderRadius: 'inherit',
      backgroundColor: LINE,
      transition: 'margin $fast',
      [REDUCED_MOTION]: { transition: 'none' },
    },
    '&:checked::before': { marginInlineStart: `calc(${SIDE} - 2px)`, backgroundColor: '$tone$on' },
  },
  ...checkSizes,
}) as CssComponent<SwitchProps>
