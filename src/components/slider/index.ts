import type { ReactNode } from 'react'
import { part } from '../../style/part.js'
import type { CheckedCss } from '../../style/types/check-css.js'
import type { StyleProps } from '../../style/types/component.js'
import type { Css } from '../../style/types/css.js'
import { checkSizes } from '../_form/check-styles.js'
import { dimmed, outlineColors } from '../_form/styles.js'
import { SliderRoot } from './client.js'
import type { SliderProps } from './props.js'

export type * from './props.js'

/** A number, or with an array a range, chosen by dragging or with the arrow keys. */
export const Slider = /* @__PURE__ */ part(
  'slider',
  SliderRoot,
  {
    ...outlineColors(),
    boxSizing: 'border-box',
    width: '100%',
    minWidth: 0,
    // Base UI raises the active thumb, which should not then show through a sticky header.
    isolation: 'isolate',
    cursor: 'pointer',
    '&:has(:disabled)': dimmed,
    ...checkSizes,
  },
  { color: '$primary' },
) as <Value extends number | readonly number[] = number, const C extends CheckedCss<C> = Css>(
  props: SliderProps<Value> & StyleProps<C>,
) => ReactNode
