import type { ElementProps } from '../_form/props.js'
import type { ColorProp, SizeProp } from '../_look/props.js'

/**
 * The props of `ScrollArea`. `className`, `style` and `css` go to its box; `ref`, `onScroll` and the
 * rest go to the element that scrolls. `color` and `size` are those of its bars.
 */
export interface ScrollAreaProps extends ColorProp, SizeProp<'ScrollArea'>, ElementProps<'div'> {}
