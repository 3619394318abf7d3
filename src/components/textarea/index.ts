import { part } from '../../style/part.js'
import type { CssComponent } from '../../style/types/component.js'
import type { BoxLookProps, ElementProps } from '../_form/props.js'
import { boxLook } from '../_form/styles.js'
import { TextareaRoot } from './client.js'

/** The props of `Textarea`: a `textarea`'s, and these. */
export interface TextareaProps extends BoxLookProps<'Textarea'>, ElementProps<'textarea'> {
  /** Called with the text at each change. */
  onValueChange?: ((value: string) => void) | undefined
}

/** Several lines of text: a native `textarea`, as wide as its container. */
export const Textarea = /* @__PURE__ */ part('textarea', TextareaRoot, {
  ...boxLook,
  paddingBlock: '.5em',
  lineHeight: '$normal',
  resize: 'vertical',
}) as CssComponent<TextareaProps>
