import { useCallback, type Ref, type RefCallback } from 'react'

function attach<T>(ref: Ref<T> | undefined, element: T | null): () => void {
  if (typeof ref === 'function') {
    const cleanUp = ref(element)
    return typeof cleanUp === 'function' ? cleanUp : () => void ref(null)
  }
  if (ref) ref.current = element
  return () => {
    if (ref) ref.current = null
  }
}

/** One ref that fills two. */
export function useMergedRef<T>(
  first: Ref<T> | undefined,
  second: Ref<T> | undefined,
): RefCallback<T> {
  return useCallback(
    (element) => {
      const cleanUps = [attach(first, element), attach(second, element)]
      return () => cleanUps.forEach((cleanUp) => cleanUp())
    },
    [first, second],
  )
}
