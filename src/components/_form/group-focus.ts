import type { FocusEvent, FocusEventHandler } from 'react'

const CHOSEN = ':enabled:is(:checked,[aria-pressed=true])'

/**
 * A ref that makes `focus()` on a group focus its chosen control, or else its first, as a form
 * library expects when it shows an error. A `tabindex` would make the group catch clicks too.
 */
export function delegateFocus(group: HTMLElement | null): void {
  if (!group) return
  const value = (options?: FocusOptions): void =>
    (
      group.querySelector<HTMLElement>(CHOSEN) ??
      group.querySelector<HTMLElement>(':enabled:not([aria-hidden])')
    )?.focus(options)
  // Assigning would call a setter on the prototype, where Storybook has one for every element.
  Object.defineProperty(group, 'focus', { value, configurable: true, writable: true })
}

/** Calls `onBlur` when focus leaves the group, and not when it moves within it. */
export const whenLeaving =
  <T extends Element>(onBlur: FocusEventHandler<T> | undefined) =>
  (event: FocusEvent<T>): void => {
    if (!event.currentTarget.contains(event.relatedTarget)) onBlur?.(event)
  }
