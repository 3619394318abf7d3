import { useLayoutEffect, useRef, useState, type RefObject } from 'react'

/** Rows drawn beyond each edge, so that neither a scroll nor a key finds a gap. */
const MARGIN = 12

/**
 * Which of a list's `rows`, all of one height, can be seen in the parent that scrolls it. Each new
 * `wanted` is scrolled into view. Unless the list `isLong`, every row counts as seen.
 */
export function useRowsInView(
  isLong: boolean,
  rows: number,
  wanted: { readonly row: number },
): [list: RefObject<HTMLDivElement | null>, first: number, end: number] {
  const list = useRef<HTMLDivElement>(null)
  const [top, setTop] = useState(0)
  const [count, setCount] = useState(0)

  useLayoutEffect(() => {
    const scroller = list.current?.parentElement
    // Where nothing is laid out, as in jsdom, the first rows stay.
    const rowHeight = list.current!.offsetHeight / rows
    if (!isLong || !scroller || !rowHeight) return undefined
    const follow = (): void => {
      setTop(Math.floor(scroller.scrollTop / rowHeight))
      setCount(Math.ceil(scroller.clientHeight / rowHeight))
    }
    // A row to spare on each side shows a heading, and that there is more.
    const least = (wanted.row + 2) * rowHeight - scroller.clientHeight
    scroller.scrollTop = Math.min(Math.max(scroller.scrollTop, least), (wanted.row - 1) * rowHeight)
    follow()
    scroller.addEventListener('scroll', follow)
    return () => scroller.removeEventListener('scroll', follow)
  }, [isLong, rows, wanted])

  if (!isLong) return [list, 0, rows]
  const end = Math.min(rows, top + count + MARGIN)
  return [list, Math.max(0, end - count - 2 * MARGIN), end]
}
