'use client'
import { Toast as Base } from '@base-ui/react/toast'
import type { KeyboardEvent, ReactNode } from 'react'
import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'
import { ThemeContext } from '../../theme/context.js'
import { RepeatScopes } from '../../theme/scoped-portal.js'
import { MUTED, RAISED } from '../_look/colors.js'
import { CROSS, Icon } from '../_look/icon.js'
import { messageLook, StatusIcon } from '../_look/message.js'
import type { ColorProp } from '../_look/props.js'
import { focusRing, REDUCED_MOTION } from '../_look/styles.js'
import { Button } from '../button/index.js'
import type { ToastData } from './use-toast.js'

const Panel: StyledComponent<typeof Base.Root, ColorProp> = /* @__PURE__ */ part(
  'toast',
  Base.Root,
  {
    tone: '$primary',
    ...messageLook,
    flex: 'none',
    gap: '$3',
    paddingBlock: '$3',
    paddingInline: '$4 $2',
    border: '1px solid $border',
    borderRadius: '$lg',
    backgroundColor: RAISED,
    color: '$text',
    boxShadow: '$md',
    fontFamily: '$sans',
    fontSize: '$sm',
    pointerEvents: 'auto',
    touchAction: 'pan-y',
    transition: 'opacity $normal,scale $normal,transform $normal',
    '& > [data-icon]': { ...messageLook['& > [data-icon]'], color: '$tone$edge' },
    // The action goes below the text when there is no room beside it.
    '& > [data-body]': {
      ...messageLook['& > [data-body]'],
      display: 'flex',
      flexWrap: 'wrap',
      alignItems: 'start',
      gap: '$3',
      '& > div': { flex: '1 1 10em', minWidth: 0 },
    },
    '& [data-title]': { fontWeight: '$medium', '& + *': { color: MUTED } },
    // The buttons are centred on the first line, and do not make it taller.
    '& :is([data-action],[data-close])': { marginBlock: 'calc((1.5*$fontSizes$sm - $7)/2)' },
    '& > [data-close]': { flex: 'none', width: '$7', marginInlineStart: '-$2', padding: 0 },
    '&:focus-visible': focusRing,
    '&[data-starting-style],&[data-ending-style]': { opacity: 0, scale: '.95' },
    '&[data-ending-style]': { transform: 'translateX(var(--toast-swipe-movement-x))' },
    '&[data-limited]': { display: 'none !important' },
    [REDUCED_MOTION]: { transition: 'none' },
  },
)

/** An open dialog listens for Escape on the document, where React may be listening too. */
function keepEscape(event: KeyboardEvent): void {
  if (event.key === 'Escape') event.nativeEvent.stopImmediatePropagation()
}

interface ToastItemProps {
  readonly toast: Base.Root.ToastObject<ToastData>
  readonly closeLabel: string
}

/** One toast, inside the scopes of the component that showed it. */
export function ToastItem({ toast, closeLabel }: ToastItemProps): ReactNode {
  const { surroundings, color, icon, action, priority } = toast.data!
  return (
    <ThemeContext value={surroundings}>
      <RepeatScopes>
        <Panel
          toast={toast}
          color={color}
          onKeyDown={keepEscape}
          swipeDirection={['left', 'right']}
          {...(!toast.title && { 'aria-labelledby': `${toast.id}-text` })}
        >
          {icon !== null && icon !== false && (
            <span data-icon="">{icon ?? <StatusIcon color={color} />}</span>
          )}
          <div data-body="">
            <div role={priority === 'high' ? 'alert' : undefined}>
              <Base.Title data-title="" render={<div />} />
              <Base.Description
                render={<div />}
                {...(!toast.title && { id: `${toast.id}-text` })}
              />
            </div>
            {action && (
              <Base.Close
                aria-hidden={undefined}
                data-action=""
                onClick={() => action.onClick()}
                render={<Button color={color} variant="soft" size="sm" />}
              >
                {action.label}
              </Base.Close>
            )}
          </div>
          <Base.Close
            aria-hidden={undefined}
            aria-label={closeLabel}
            data-close=""
            render={<Button color="$neutral" variant="ghost" size="sm" />}
          >
            <Icon path={CROSS} />
          </Base.Close>
        </Panel>
      </RepeatScopes>
    </ThemeContext>
  )
}
