import { part } from '../../style/part.js'
import type { CssComponent } from '../../style/types/component.js'
import type { BoxLookProps, ElementProps } from '../_form/props.js'
import { boxLook } from '../_form/styles.js'
import { InputRoot } from '../_form/text-input.js'

/** The props of `Input`: an `input`'s, and these. */
export interface InputProps extends BoxLookProps<'Input'>, ElementProps<'input', 'children'> {
  /** Called with the text at each change. */
  onValueChange?: ((value: string) => void) | undefined
}

/** One line of text: a native `input`, as wide as its container. */
export const Input = /* @__PURE__ */ part(
  'input',
  InputRoot,
  /* @__PURE__ */ boxLook({
    textOverflow: 'ellipsis',
    '&[type=file]': { alignContent: 'center', color: '$muted' },
    '&::file-selector-button': {
      marginInlineEnd: '$3',
      padding: 0,
      border: 0,
      background: 'none',
      color: 'var(--ht-text)',
      font: 'inherit',
      fontWeight: '$medium',
    },
  }),
  { color: '$primary' },
) as CssComponent<InputProps>
