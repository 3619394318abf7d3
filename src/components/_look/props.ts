import type { Responsive } from '../../style/breakpoints.js'
import type { Added } from '../../style/types/check-looks.js'
import type { ColorToken } from '../../tokens/types/register.js'

/** How strongly a component shows its colour. */
export type Variant = 'solid' | 'soft' | 'outline' | 'ghost'

/** A component's size. */
export type Size = 'sm' | 'md' | 'lg'

export interface ColorProp {
  /** Any colour token. Label, hover, pressed, outline and focus colours are derived from it. */
  color?: ColorToken | undefined
}

export interface SizeProp<Name = never> {
  /**
   * One size, or one for each breakpoint.
   * @default 'md'
   */
  size?: Responsive<Size | Added<Name, 'size'>> | undefined
}
