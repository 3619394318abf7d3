import type { Responsive } from '../../style/breakpoints.js'
import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'

/** The props that `AspectRatio` adds to a `div`'s. */
export interface AspectRatioProps {
  /**
   * Width over height, such as `16 / 9`. Anything but a positive number gives a square.
   * @default 1
   */
  ratio?: Responsive<number> | undefined
}

const isRatio = (ratio: number): boolean => ratio > 0 && ratio < Infinity

/** A box that keeps its shape at any width. Its child fills it, and a picture is cropped to fit. */
export const AspectRatio: StyledComponent<'div', AspectRatioProps> = /* @__PURE__ */ part(
  'aspect-ratio',
  'div',
  {
    position: 'relative',
    display: 'block',
    boxSizing: 'border-box',
    width: '100%',
    minWidth: 0,
    margin: 0,
    overflow: 'hidden',
    '& > *': {
      position: 'absolute',
      inset: 0,
      boxSizing: 'border-box',
      width: '100%',
      height: '100%',
    },
    '& > picture > img': { width: '100%', height: '100%' },
    '& > :where(img,video),& > picture > img': { objectFit: 'cover' },
    '& > iframe': { border: 0 },
    '& > :focus-visible': { outlineOffset: -2 },
    variants: { ratio: (ratio) => ({ aspectRatio: isRatio(Number(ratio)) ? `${ratio}` : '1' }) },
    defaultVariants: { ratio: 1 },
  },
)
