import { part } from '../../style/part.js'
import type { CssComponent } from '../../style/types/component.js'
import { innerButton } from '../_form/composite-styles.js'
import { focusRing } from '../_look/styles.js'
import { PasswordInputRoot } from './client.js'
import type { PasswordInputProps } from './props.js'

export type * from './props.js'

/** An `Input` for a password, with a button that shows it. */
export const PasswordInput = /* @__PURE__ */ part(
  'password-input',
  PasswordInputRoot,
  {
    '& [data-reveal]': {
      ...innerButton,
      width: '2em',
      height: '2em',
      '&:focus-visible': { ...focusRing, outlineOffset: -1 },
    },
    // Edge adds a button of its own.
    '& > input::-ms-reveal': { display: 'none' },
  },
  { passes: ['color', 'variant', 'size'] },
) as CssComponent<PasswordInputProps>
