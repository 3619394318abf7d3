import { part } from '../../style/part.js'
import { renderInSvg } from '../../style/svg.js'
import type { StyledComponent } from '../../style/types/component.js'

/** A `div`, or what `as` names, with a `css` prop. */
export const Box: StyledComponent<'div'> = /* @__PURE__ */ part(
  'box',
  'div',
  {
    boxSizing: 'border-box',
  },
  { renderWithSheets: renderInSvg },
)
