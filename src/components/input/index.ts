import { part } from '../../style/part.js'
import type { CssComponent } from '../../style/types/component.js'
import { InputRoot } from './client.js'
import type { InputProps } from './props.js'
import { inputLook } from './styles.js'

export type * from './props.js'

/** One line of text: a native `input`, as wide as its container. */
export const Input = /* @__PURE__ */ part('input', InputRoot, inputLook) as CssComponent<InputProps>
