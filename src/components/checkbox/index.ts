import { part } from '../../style/part.js'
import type { CssComponent } from '../../style/types/component.js'
import { CheckboxRoot, type CheckProps } from '../_form/check-input.js'
import { checkInput, checkLook, checkSizes } from '../_form/check-styles.js'
import type { ColorProp, SizeProp } from '../_look/props.js'

/** The props of `Checkbox`. `className`, `style` and `css` go to its label, the rest to its input. */
export interface CheckboxProps extends CheckProps, ColorProp, SizeProp<'Checkbox'> {
  /** Shows that some of what it stands for is checked, and some not. */
  indeterminate?: boolean | undefined
}

/** A native checkbox with its label: `<Checkbox name="terms">I agree</Checkbox>`. */
export const Checkbox = /* @__PURE__ */ part('checkbox', CheckboxRoot, {
  tone: '$primary',
  ...checkLook,
  '& > input': { ...checkInput, borderRadius: '$sm' },
  // Positioned, it stays over an input that a filter has greyed.
  '& > svg': {
    position: 'relative',
    padding: 2,
    color: '$tone$on',
    visibility: 'hidden',
    pointerEvents: 'none',
  },
  '& > :is(:checked,:indeterminate) + svg': { visibility: 'inherit' },
  ...checkSizes,
}) as CssComponent<CheckboxProps>
