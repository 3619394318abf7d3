import { createElement } from 'react'
import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'

/** The props that `Separator` adds to an `hr`'s. */
export interface SeparatorProps {
  /**
   * A vertical one is as tall as the row that holds it.
   * @default 'horizontal'
   */
  orientation?: 'horizontal' | 'vertical' | undefined
  /** Hides it from screen readers, where it only decorates. */
  decorative?: boolean | undefined
}

/** A line between things, in `$border`. */
export const Separator: StyledComponent<'hr', SeparatorProps> = /* @__PURE__ */ part(
  'separator',
  'hr',
  {
    flex: 'none',
    alignSelf: 'stretch',
    margin: 0,
    border: '0 solid $border',
    borderTopWidth: 1,
    color: 'inherit',
    opacity: 1,
    '&:where([data-orientation=vertical])': {
      display: 'inline-block',
      minHeight: '1em',
      borderTopWidth: 0,
      borderInlineStartWidth: 1,
      verticalAlign: 'middle',
    },
  },
  {
    render: (target, { orientation = 'horizontal', decorative, ...props }) =>
      createElement(target, {
        'data-orientation': orientation,
        ...(decorative ? { role: 'none' } : { role: 'separator', 'aria-orientation': orientation }),
        ...props,
      }),
  },
)
