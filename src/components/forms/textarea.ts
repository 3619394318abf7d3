import type { CssComponent } from '../../style/types/component.js'
import { part } from '../../style/part.js'
import { boxLook } from './control-look.js'
import type { BoxLookProps, ElementProps } from './control-props.js'
import { TextareaRoot } from './text-root.js'

/** The props of `Textarea`: a `textarea`'s, and these. */
export interface TextareaProps extends BoxLookProps, ElementProps<'textarea'> {
  /** Called with the text at each change. */
  onValueChange?: ((value: string) => void) | undefined
}

/** Several lines of text: a native `textarea`, as wide as its container. */
export const Textarea = /* @__PURE__ */ part(
  'textarea',
  TextareaRoot,
  /* @__PURE__ */ boxLook({ paddingBlock: '.5em', lineHeight: '$normal', resize: 'vertical' }),
  { color: '$primary' },
) as CssComponent<TextareaProps>
