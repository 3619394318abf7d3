const RELAYED = { pointerenter: 'mouseenter', pointermove: 'mousemove', pointerleave: 'mouseleave' }

/** The label or box around the input that takes a control's props, where it has one. */
export const boxAround = (trigger: Element | null): Element | null =>
  trigger?.localName === 'input' ? trigger.closest('[data-box]') : null

/** A ref for a trigger, which lets the mouse anywhere in its box count as being over it. */
export function reachOverBox(trigger: Element | null): (() => void) | undefined {
  const box = boxAround(trigger)
  if (!box) return undefined
  const relay = (event: Event): void => {
    if ((event as PointerEvent).pointerType !== 'mouse' || event.target === trigger) return
    trigger!.dispatchEvent(new MouseEvent(RELAYED[event.type as keyof typeof RELAYED], event))
  }
  for (const type in RELAYED) box.addEventListener(type, relay)
  return () => {
    for (const type in RELAYED) box.removeEventListener(type, relay)
  }
}
