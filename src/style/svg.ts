import { jsx } from 'react/jsx-runtime'
import type { Blueprint } from './blueprint.js'
import { together } from './component.js'
import { SvgSheets } from './svg-sheets.js'

/** The elements that stand only inside an `<svg>`. */
const INSIDE_SVG =
  /^(circle|ellipse|g|image|line|path|polygon|polyline|rect|stop|text|textPath|tspan|use|symbol|marker|mask|pattern|clipPath|foreignObject|\w+Gradient|fe[A-Z]\w+)$/

/** Renders an SVG element with its sheets, which must not stand beside it. */
export const renderInSvg: NonNullable<Blueprint['renderWithSheets']> = (tag, props, sheets) => {
  if (typeof tag !== 'string' || !INSIDE_SVG.test(tag) || props.dangerouslySetInnerHTML)
    return undefined
  const children = together([
    props.children as never,
    jsx(SvgSheets, { children: together(sheets) }),
  ])
  return jsx(tag as 'g', { ...props, children })
}
