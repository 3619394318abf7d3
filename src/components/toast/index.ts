import type { ComponentPropsWithRef } from 'react'
import type { Responsive } from '../../style/breakpoints.js'
import { part } from '../../style/part.js'
import type { CssComponent } from '../../style/types/component.js'
import type { ContainerProp } from '../_popup/props.js'
import { ToastRoot } from './client.js'

declare module '../../theme/labels.js' {
  interface Labels {
    /**
     * The region that holds the toasts.
     * @default 'Notifications'
     */
    notifications?: string | undefined
  }
}

/**
 * The props of `Toast.Provider`. Its `ref`, styles and other attributes go to the region that
 * holds the toasts, whose `aria-label` is "Notifications" by default.
 */
export interface ProviderProps
  extends ContainerProp, Omit<ComponentPropsWithRef<'div'>, 'className' | 'style'> {
  /**
   * Where in the window toasts show.
   * @default 'bottom-end'
   */
  position?: Responsive<`${'top' | 'bottom'}-${'start' | 'center' | 'end'}`> | undefined
  /**
   * How long a toast stays, in milliseconds. The pointer and the focus hold the clock.
   * @default 5000
   */
  timeout?: number | undefined
  /**
   * How many show at once; the oldest make way.
   * @default 3
   */
  limit?: number | undefined
  /**
   * What a screen reader calls each toast's cross.
   * @default 'Close'
   */
  closeLabel?: string | undefined
}

function placed(position: string): Record<string, string | number> {
  const [side, align] = position.split('-')
  return {
    [side!]: 0,
    // The newest lies nearest the edge.
    flexDirection: side === 'top' ? 'column' : 'column-reverse',
    marginInline: `${align === 'start' ? 0 : 'auto'} ${align === 'end' ? 0 : 'auto'}`,
  }
}

/** Shows the toasts that `useToast` adds, above everything. Put one inside `ThemeProvider`. */
export const Provider: CssComponent<ProviderProps> = /* @__PURE__ */ part(
  'toast-region',
  ToastRoot,
  {
    position: 'fixed',
    insetInline: 0,
    zIndex: '$toast',
    display: 'flex',
    gap: '$2',
    boxSizing: 'border-box',
    width: 'min(26rem,100%)',
    maxHeight: '100%',
    padding: 'min($4,4vw)',
    overflow: 'hidden auto',
    outline: 0,
    pointerEvents: 'none',
    '&:focus-visible': { borderRadius: '$lg', outline: '2px solid $text', outlineOffset: -10 },
    variants: { position: placed },
    defaultVariants: { position: 'bottom-end' },
  },
) as never
