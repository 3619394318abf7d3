import type { ReactNode } from 'react'
import type { Responsive } from '../../style/breakpoints.js'
import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'
import type { Added } from '../../style/types/check-looks.js'
import { ink, INK } from '../_look/colors.js'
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

/**
 * A message within the page, in `$info` by default. Screen readers announce it when it appears;
 * for one that can wait, set `role="status"` or `role="note"`.
 */
export const Alert: StyledComponent<'div', AlertProps> = /* @__PURE__ */ part(
  'alert',
  'div',
  {
    tone: '$info',
    ...messageLook,
    border: '1px solid',
    borderRadius: '$lg',
    '& > [data-body] > [data-title]': { fontWeight: '$bold' },
    variants: {
      variant: {
        solid: { ...fills.solid, [INK]: '$tone$on' },
        soft: { ...fills.soft, [INK]: '$tone$text' },
        outline: { ...fills.outline, color: ink('$tone$text') },
      },
      size: {
        sm: { gap: '$2', padding: '$2 $3', borderRadius: '$md', fontSize: '$xs' },
        md: { gap: '$3', padding: '$3 $4', fontSize: '$sm' },
        lg: { gap: '$3', padding: '$4 $5', fontSize: '$md' },
      },
    },
    defaultVariants: { variant: 'soft', size: 'md' },
  },
  {
    // The sign depends on `color` too.
    passes: ['color'],
    render: (Target, { color = '$info', title, icon, children, ...props }) => (
      <Target role="alert" {...props}>
        {icon !== null && icon !== false && (
          <span data-icon="">{icon ?? <StatusIcon color={color} />}</span>
        )}
        <div data-body="">
          {!!title && <div data-title="">{title}</div>}
          <div>{children as ReactNode}</div>
        </div>
      </Target>
    ),
  },
)
