// React inserts each style resource only once, so one that leaves the page is lost for good. That
// happens when a server has put it in the app's container, and when a router swaps the head.

const RESOURCE = 'style[data-precedence=huetype]'

/** Where the sheets of `node` belong: its shadow root, or else the head of its document. */
export const homeOf = (node: Node): ShadowRoot | HTMLHeadElement => {
  const root = node.getRootNode() as ShadowRoot
  return root.host ? root : node.ownerDocument!.head
}

function putBack(records: MutationRecord[]): void {
  for (const { target, removedNodes } of records) {
    for (const node of removedNodes as NodeListOf<Node & Partial<Element>>) {
      if (!node.parentNode && node.matches?.(`${RESOURCE},style[data-huetype]`)) {
        target.appendChild(node)
      }
    }
  }
}

function bringHome(sheet: Element, home: ParentNode): void {
  if (sheet.parentNode === home) return
  if ([...home.children].some((other) => other.isEqualNode(sheet))) sheet.remove()
  else home.append(sheet)
}

/** The ref of a resource. React may have put it in a detached tree, or have lost it since. */
export function rescue(sheet: Element | null): void {
  if (sheet?.isConnected === false) bringHome(sheet, homeOf(sheet))
}

let keeper: MutationObserver | undefined

/** Moves our sheets home, in the tree of `node`, and keeps them there. */
export function hoistSheets(node: Node): void {
  const home = homeOf(node)
  const root = node.getRootNode() as ParentNode
  // One with `media` is still React's to reveal.
  for (const sheet of root.querySelectorAll(`${RESOURCE}:not([media])`)) bringHome(sheet, home)
  keeper ??= new MutationObserver(putBack)
  keeper.observe(home, { childList: true })
}
