import type { CheckedFrames } from './types/check-sheet.js'
import { compile } from './compile.js'
import { hash } from './hash.js'
import type { Styles } from './prepare.js'

const frames = /* @__PURE__ */ new Map<string, Styles>()

/**
 * Defines an animation and gives its name, for `animation` or `animationName` in any style
 * object. The frames are sent with the styles that use them. Call it at the top of a module.
 */
export function keyframes<const Frames extends CheckedFrames<Frames>>(steps: Frames): string
export function keyframes(steps: Styles): string {
  const name = `hk-${hash(JSON.stringify(steps))}`
  frames.set(name, steps)
  return name
}

/** The `@keyframes` rules that some compiled CSS names. */
export const keyframesIn = (css: string): string =>
  [...new Set(css.match(/hk-[\da-z]+/g))]
    .filter((name) => frames.has(name))
    .map((name) => `@keyframes ${name}{${compile(frames.get(name)!).join('')}}`)
    .join('')
