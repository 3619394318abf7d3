import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'

/** Text for screen readers only. As a link or a button, it shows while it has the focus. */
export const VisuallyHidden: StyledComponent<'span'> = /* @__PURE__ */ part(
  'visually-hidden',
  'span',
  {
    '&:where(:not(:is(a,button):focus))': {
      position: 'absolute',
      width: 1,
      height: 1,
      margin: -1,
      padding: 0,
      border: 0,
      overflow: 'hidden',
      clipPath: 'inset(50%)',
      whiteSpace: 'nowrap',
    },
  },
)
