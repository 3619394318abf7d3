import { part } from '../../style/part.js'
import type { CssComponent } from '../../style/types/component.js'
import { edgeOf } from '../_form/colors.js'
import { ink } from '../_look/colors.js'
import { FORCED_COLORS } from '../_look/styles.js'
import { ScrollAreaRoot } from './client.js'
import type { ScrollAreaProps } from './props.js'

export type * from './props.js'

/** A box that scrolls, with slim bars that look the same everywhere. Give it a height in `css`. */
export const ScrollArea = /* @__PURE__ */ part('scroll-area', ScrollAreaRoot, {
  tone: null,
  '--_scroll-thumb': /* @__PURE__ */ edgeOf('border'),
  display: 'flex',
  flexDirection: 'column',
  boxSizing: 'border-box',
  minWidth: 0,
  minHeight: 0,
  '& > [data-viewport]': {
    // Holds a `VisuallyHidden`, which would otherwise lengthen the page.
    position: 'relative',
    flex: 'auto',
    minHeight: 0,
    overflow: 'auto',
    borderRadius: 'inherit',
    scrollbarWidth: 'none',
    '&::-webkit-scrollbar': { display: 'none' },
    '&:focus-visible': { outline: '2px solid', outlineOffset: -2 },
    '@media (scripting:none)': { scrollbarWidth: 'thin' },
  },
  '& > [data-bar]': {
    display: 'flex',
    margin: 1,
    padding: 2,
    '&[data-orientation=vertical]': { flexDirection: 'column' },
    '& > *': {
      flex: 'none',
      minWidth: 'var(--_scroll-bar)',
      minHeight: 'var(--_scroll-bar)',
      borderRadius: '$full',
      backgroundColor: /* @__PURE__ */ ink('var(--_scroll-thumb)'),
      [FORCED_COLORS]: { forcedColorAdjust: 'none', backgroundColor: 'CanvasText' },
    },
  },
  variants: {
    color: () => ({ '--_scroll-thumb': '$tone$edge' }),
    size: {
      sm: { '--_scroll-bar': '4px' },
      md: { '--_scroll-bar': '6px' },
      lg: { '--_scroll-bar': '10px' },
    },
  },
  defaultVariants: { size: 'md' },
}) as CssComponent<ScrollAreaProps>
