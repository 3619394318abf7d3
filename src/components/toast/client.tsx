'use client'
import { Toast as Base } from '@base-ui/react/toast'
import { useMemo, type ReactNode } from 'react'
import { AutoDirection } from '../_element/direction.js'
import { useLabel } from '../_element/labels.js'
import { ThemedPortal } from '../_popup/portal.js'
import type { ContainerProp } from '../_popup/props.js'
import { ToastItem } from './item.js'
import { QueueContext, type ToastData } from './use-toast.js'

interface ClientProps extends ContainerProp {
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

function Viewport({ closeLabel, ...props }: ClientProps): ReactNode {
  const name = useLabel('notifications', 'Notifications')
  const close = useLabel('close', 'Close')
  const { toasts } = Base.useToastManager<ToastData>()
  return (
    <Base.Viewport aria-label={name} {...props}>
      {toasts.map((toast) => (
        <ToastItem key={toast.id} toast={toast} closeLabel={closeLabel ?? close} />
      ))}
    </Base.Viewport>
  )
}

/** The client half of `Toast.Provider`. */
export function ToastRoot({
  children,
  limit,
  timeout,
  container,
  ...props
}: ClientProps): ReactNode {
  return (
    <Base.Provider limit={limit} timeout={timeout}>
      <Queue>
        {children}
        <AutoDirection>
          <ThemedPortal portal={Base.Portal} container={container}>
            <Viewport {...props} />
          </ThemedPortal>
        </AutoDirection>
      </Queue>
    </Base.Provider>
  )
}
