import type { ReactNode, RefObject } from 'react'

declare module '../../theme/labels.js' {
  interface Labels {
    /**
     * The cross of a dialog, a popover or a toast.
     * @default 'Close'
     */
    close?: string | undefined
  }
}

export interface ContainerProp {
  /**
   * The element to put the popup in. Without it, `<body>`, or else the native dialog, fullscreen
   * element or shadow root that it opens from.
   */
  container?:
    | HTMLElement
    | ShadowRoot
    | RefObject<HTMLElement | ShadowRoot | null>
    | null
    | undefined
}

/** The props with which every popup is opened and closed. */
export interface OpenProps<Details> {
  /** Whether it is open, when you hold that state. */
  open?: boolean | undefined
  /** Whether it starts open, when it holds its own state. */
  defaultOpen?: boolean | undefined
  /** Called when it asks to open or close. `details.reason` says why; `details.cancel()` refuses. */
  onOpenChange?: ((open: boolean, details: Details) => void) | undefined
  /** Called when the animation of opening or closing has ended. */
  onOpenChangeComplete?: ((open: boolean) => void) | undefined
  children?: ReactNode
}
