'use client'
import { useSyncExternalStore } from 'react'

const never = (): (() => void) => () => {}

/** True on a server and while hydrating. The component then renders again, with false. */
export const useEarly = (): boolean =>
  useSyncExternalStore(
    never,
    () => false,
    () => true,
  )
