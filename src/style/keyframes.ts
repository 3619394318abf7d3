import { defineKeyframes } from './compile/keyframes.js'
import type { Styles } from './compile/tree.js'
import type { CheckedFrames } from './types/check-sheet.js'
import type { RegisteredSystem } from './types/system.js'

/**
 * Defines an animation and gives its name, for `animation` or `animationName` in any style
 * object. The frames are sent with the styles that use them. Call it at the top of a module.
 */
export function keyframes<const Frames extends CheckedFrames<Frames, RegisteredSystem>>(
  steps: Frames,
): string
export function keyframes(steps: Styles): string {
  return defineKeyframes(steps)
}
