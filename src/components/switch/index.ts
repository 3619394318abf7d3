import { part } from '../../style/part.js'
import type { CssComponent } from '../../style/types/component.js'
import { SwitchRoot, type CheckProps } from '../_form/check-input.js'
import { singleCheckLook } from '../_form/check-styles.js'
import type { ColorProp, SizeProp } from '../_look/props.js'
import { REDUCED_MOTION } from '../_look/styles.js'

/** The props of `Switch`. `className`, `style` and `css` go to its label, the rest to its input. */
export interface SwitchProps extends CheckProps, ColorProp, SizeProp<'Switch'> {}

/** A setting that is on or off, with its label. In a form it is a native checkbox. */
export const Switch = /* @__PURE__ */ part(
  'switch',
  SwitchRoot,
  /* @__PURE__ */ singleCheckLook({
    alignItems: 'center',
    width: 'calc(var(--ht-box)*2)',
    height: 'calc(var(--ht-box) + 2px)',
    marginBlock: 'calc((1lh - var(--ht-box))/2 - 1px)',
    padding: 2,
    borderRadius: '$full',
    '&::before': {
      content: '""',
      width: 'calc(var(--ht-box) - 4px)',
      height: 'calc(var(--ht-box) - 4px)',
      borderRadius: 'inherit',
      backgroundColor: 'var(--ht-line)',
      transition: 'margin $fast',
      [REDUCED_MOTION]: { transition: 'none' },
    },
    '&:checked::before': {
      marginInlineStart: 'calc(var(--ht-box) - 2px)',
      backgroundColor: 'var(--ht-on)',
    },
  }),
  { color: '$primary' },
) as CssComponent<SwitchProps>
