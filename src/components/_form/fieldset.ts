import { useLayoutEffect, useState, type RefObject } from 'react'

/** The fieldsets that can disable an element: those around it, but not from their own legend. */
function fieldsetsAround(element: Element | null): HTMLFieldSetElement[] {
  const fieldset = element?.parentElement?.closest('fieldset')
  if (!fieldset) return []
  const legend = [...fieldset.children].find((child) => child.localName === 'legend')
  return [...(legend?.contains(element) ? [] : [fieldset]), ...fieldsetsAround(fieldset)]
}

/**
 * Whether a `<fieldset disabled>` holds `input`. The browser disables native controls there, but
 * one that listens to the pointer itself must be told.
 */
function useInDisabledFieldset(input: RefObject<Element | null>): boolean {
  const [isDisabled, setDisabled] = useState(false)
  useLayoutEffect(() => {
    const fieldsets = fieldsetsAround(input.current)
    if (fieldsets.length === 0) return undefined
    const update = (): void => setDisabled(fieldsets.some((each) => each.disabled))
    const observer = new MutationObserver(update)
    for (const each of fieldsets) observer.observe(each, { attributeFilter: ['disabled'] })
    update()
    return () => observer.disconnect()
  }, [input])
  return isDisabled
}

/** A control's props, with `disabled` set while a `<fieldset disabled>` holds its `input`. */
export function useFieldset<Props extends { disabled?: boolean | undefined }>(
  props: Props,
  input: RefObject<Element | null>,
): Props {
  return useInDisabledFieldset(input) ? { ...props, disabled: true } : props
}
