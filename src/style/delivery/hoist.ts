// A server render with no `<html>` leaves style resources in the app's container. React inserts
// each only once, so they would be lost for good when that container is emptied or removed.

/** Where React puts a resource that it creates: the head, or else the top of a shadow root. */
export function homeOf(node: Node): ParentNode {
  const root = node.getRootNode() as Document | ShadowRoot
  return 'head' in root ? root.head : root
}

/** Moves our sheets home, in the tree of `node`. One with `media` is still React's to reveal. */
export function hoistSheets(node: Node): void {
  const home = homeOf(node)
  const root = node.getRootNode() as ParentNode
  for (const sheet of root.querySelectorAll('style[data-precedence=huetype]:not([media])')) {
    if (sheet.parentNode === home) continue
    if ([...home.children].some((other) => other.isEqualNode(sheet))) sheet.remove()
    else home.append(sheet)
  }
}
