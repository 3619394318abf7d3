import { useLayoutEffect, useRef, useState, type Ref } from 'react'
import { useLabel } from '../_element/labels.js'

interface DismissNames {
  readonly inputRef: Ref<HTMLInputElement>
  readonly popupRef: Ref<HTMLDivElement>
  /** A list that opens again while it is closing keeps its popup, and gets a new first button. */
  readonly onOpened: () => void
}

/**
 * For touch screen readers, Base UI puts a "Dismiss" button before the input and another after the
 * popup. It takes no prop for their name, so this renames them in the DOM.
 */
export function useDismissNames(): DismissNames {
  const name = useLabel('dismiss', 'Dismiss')
  const inputRef = useRef<HTMLInputElement>(null)
  const [popup, popupRef] = useState<HTMLDivElement | null>(null)
  const [, setOpenings] = useState(0)
  useLayoutEffect(() => {
    for (const button of [inputRef.current?.previousElementSibling, popup?.nextElementSibling]) {
      if (button?.matches('span[role=button]')) button.setAttribute('aria-label', name)
    }
  })
  return { inputRef, popupRef, onOpened: () => setOpenings((count) => count + 1) }
}
