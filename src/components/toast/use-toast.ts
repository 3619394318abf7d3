'use client'
import type { Toast as Base } from '@base-ui/react/toast'
import { createContext, useContext, useLayoutEffect, useMemo, useRef, type ReactNode } from 'react'
import { ThemeContext, type Surroundings } from '../../theme/context.js'
import type { ColorToken } from '../../tokens/types/register.js'

/** What a toast says and does. */
export interface ToastOptions {
  title?: ReactNode
  description?: ReactNode
  /**
   * The colour of its sign and its action. `$success`, `$warning` and `$error` have signs of their own.
   * @default '$primary'
   */
  color?: ColorToken | undefined
  /** Replaces the sign, as with a `Spinner`. `null` shows none. */
  icon?: ReactNode
  /** A button, such as Undo. Pressing it also closes the toast. */
  action?: { label: string; onClick: () => void } | undefined
  /** How long it stays, in milliseconds; 0 keeps it until it is closed. */
  timeout?: number | undefined
  /** `high` interrupts a screen reader. */
  priority?: 'low' | 'high' | undefined
  /** Adding a toast with the id of one that shows replaces that one. */
  id?: string | undefined
  onClose?: (() => void) | undefined
}

/** What `useToast` gives. It stays the same between renders. */
export interface ToastManager {
  /** Shows a toast, or just a title, and gives its id. */
  readonly add: (toast: ToastOptions | string) => string
  /** Changes some options of a toast that shows. */
  readonly update: (id: string, changes: Omit<ToastOptions, 'id'>) => void
  /** Closes one toast, or with no id all of them. */
  readonly close: (id?: string) => void
}

/** What travels with a toast, beside the options that Base UI knows. */
export interface ToastData extends Pick<ToastOptions, 'color' | 'icon' | 'action' | 'priority'> {
  readonly surroundings: Surroundings
}

type Queue = Pick<ReturnType<typeof Base.useToastManager<ToastData>>, 'add' | 'update' | 'close'>

export const QueueContext = /* @__PURE__ */ createContext<Queue | null>(null)

/** Base UI hides an urgent toast from screen readers while it can take focus, so `priority` is ours. */
const OURS = /^(color|icon|action|priority)$/

/** Base UI merges a toast into one with the same id; these make it a replacement. */
const BLANK = { title: undefined, description: undefined, timeout: undefined, onClose: undefined }

function toBase(options: ToastOptions, data: ToastData): { data: ToastData } {
  const entries = Object.entries(options)
  const pick = (isOurs: boolean): object =>
    Object.fromEntries(entries.filter(([name]) => OURS.test(name) === isOurs))
  return { ...pick(false), data: { ...data, ...pick(true) } }
}

/** Shows toasts, in the theme and mode of the `ThemeScope` around the caller. */
export function useToast(): ToastManager {
  const queue = useContext(QueueContext)
  if (!queue) throw new Error('huetype: useToast needs a <Toast.Provider> around its caller.')
  const surroundings = useContext(ThemeContext)
  const latest = useRef(surroundings)
  useLayoutEffect(() => {
    latest.current = surroundings
  })
  return useMemo(
    () => ({
      add(toast) {
        const options = typeof toast === 'string' ? { title: toast } : toast
        return queue.add(toBase({ ...BLANK, ...options }, { surroundings: latest.current }))
      },
      update: (id, changes) => queue.update(id, ({ data }) => toBase(changes, data!)),
      close: (id) => queue.close(id),
    }),
    [queue],
  )
}
