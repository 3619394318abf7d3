import type { ReactNode } from 'react'
import type { Responsive } from '../../style/breakpoints.js'
import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'
import type { Added } from '../../style/types/check-looks.js'
import { messageLook, StatusIcon } from '../_look/message.js'
import type { ColorProp, SizeProp } from '../_look/props.js'
import { fills } from '../_look/styles.js'

/** The props that `Alert` adds to a `div`'s. */
export interface AlertProps extends ColorProp, SizeProp<'Alert'> {
  /** @default 'soft' */
  variant?: Responsive<'solid' | 'soft' | 'outline' | Added<'Alert', 'variant'>> | undefined
  /** A first line, above the children. */
  title?: ReactNode
  /** Replaces the sign, which follows `$success`, `$warning` and `$error`. `null` shows none. */
  icon?: ReactNode
}

const Panel = /* @__PURE__ */ part<'div', AlertProps>(
  'alert',
  'div',
  {
    ...messageLook,
    border: '1px solid',
    borderRadius: '$lg',
    '& > [data-body] > [data-title]': { fontWeight: '$bold' },
    variants: {
      variant: {
        solid: { ...fills.solid, '--ht-ink': 'var(--ht-on)' },
        soft: { ...fills.soft, '--ht-ink': 'var(--ht-text)' },
        outline: { ...fills.outline, color: 'var(--ht-ink,var(--ht-text))' },
      },
      size: {
        sm: { gap: '$2', padding: '$2 $3', borderRadius: '$md', fontSize: '$xs' },
        md: { gap: '$3', padding: '$3 $4', fontSize: '$sm' },
        lg: { gap: '$3', padding: '$4 $5', fontSize: '$md' },
      },
    },
    defaultVariants: { variant: 'soft', size: 'md' },
  },
  { color: '$info' },
)

/**
 * A message within the page, in `$info` by default. Screen readers announce it when it appears;
 * for one that can wait, set `role="status"` or `role="note"`.
 */
export const Alert: StyledComponent<'div', AlertProps> = /* @__PURE__ */ part<'div', AlertProps>(
  'alert',
  'div',
  {},
  {
    // The styles lie one component further in, since the sign depends on `color` too.
    render: (target, { title, icon, children, ...props }) => (
      <Panel role="alert" {...props} as={target}>
        {icon !== null && icon !== false && (
          <span data-icon="">{icon ?? <StatusIcon color={props.color} />}</span>
        )}
        <div data-body="">
          {!!title && <div data-title="">{title}</div>}
          <div>{children as ReactNode}</div>
        </div>
      </Panel>
    ),
  },
)
