// A native dialog, a native popover and a fullscreen element lie above every `z-index`, and a modal
// one makes the rest of the page inert. So a popup that opens from inside one must stay inside it.

/** The nearest such element around `element`, or itself. */
export function topLayerAround(element: Element): HTMLElement | null {
  const layer = element.closest<HTMLElement>('dialog[open],[popover]')
  const { fullscreenElement: full } = element.getRootNode() as Document
  const isInFull = full?.contains(element) && !full.contains(element.ownerDocument.body)
  return isInFull && !full!.contains(layer) ? (full as HTMLElement) : layer
}

/** A ref for a portal. Inside such an element it joins the top layer, where nothing clips it. */
export function liftIntoTopLayer(portal: HTMLElement | null): void {
  if (!portal?.showPopover || !portal.isConnected || !topLayerAround(portal)) return
  portal.popover = 'manual'
  portal.style.cssText = 'all:unset;position:fixed;inset:0 0 auto'
  portal.showPopover()
}
