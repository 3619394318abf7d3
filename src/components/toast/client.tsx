'use client'
import { Toast as Base } from '@base-ui/react/toast'
import { useMemo, type ReactNode } from 'react'
import { ThemedPortal } from '../_popup/portal.js'
import { ToastItem } from './item.js'
import { QueueContext, type ToastData } from './use-toast.js'

interface ClientProps {
  readonly children?: ReactNode
  readonly closeLabel?: string
  readonly limit?: number
  readonly timeout?: number
}

/** Hands down the queue's methods alone, so that a new toast does not re-render every caller. */
function Queue({ children }: ClientProps): ReactNode {
  const { add, update, close } = Base.useToastManager<ToastData>()
  const queue = useMemo(() => ({ add, update, close }), [add, update, close])
  return <QueueContext value={queue}>{children}</QueueContext>
}

function Viewport({ closeLabel = 'Close', ...props }: ClientProps): ReactNode {
  const { toasts } = Base.useToastManager<ToastData>()
  return (
    <Base.Viewport {...props}>
      {toasts.map((toast) => (
        <ToastItem key={toast.id} toast={toast} closeLabel={closeLabel} />
      ))}
    </Base.Viewport>
  )
}

/** The client half of `Toast.Provider`. */
export function ToastRoot({ children, limit, timeout, ...props }: ClientProps): ReactNode {
  return (
    <Base.Provider limit={limit} timeout={timeout}>
      <Queue>
        {children}
        <ThemedPortal portal={Base.Portal}>
          <Viewport {...props} />
        </ThemedPortal>
      </Queue>
    </Base.Provider>
  )
}
