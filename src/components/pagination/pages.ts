/** A page's number, or a run of pages that is left out. */
export type Step = number | 'before' | 'after'

/** The whole number from `least` to `most` that is nearest to `value`. What is no number is `least`. */
const within = (value: unknown, least: number, most: number): number =>
  Math.min(Math.max(Math.trunc(Number(value)) || 0, least), most)

/** Where a list stands. With no pages, it shows one empty page. */
export function placeOf(page: unknown, count: number): { page: number; last: number } {
  // `total / perPage` counts its last, partly filled page.
  const last = Number.isFinite(count) ? within(Math.ceil(count), 1, Number.MAX_SAFE_INTEGER) : 1
  return { page: within(page, 1, last), last }
}

const run = (from: number, length: number): number[] =>
  Array.from({ length }, (_, index) => from + index)

/**
 * The first page, the last, and those around `page`. There are as many steps on every page, so
 * that the arrows stay under the pointer, and a gap never stands for just one page.
 */
export function stepsOf(page: number, last: number, siblings: number): Step[] {
  const around = within(siblings, 0, 20)
  const middle = around * 2 + 1
  if (last <= middle + 4) return run(1, last)
  const from = within(page - around, 3, last - middle - 1)
  return [
    1,
    from === 3 ? 2 : 'before',
    ...run(from, middle),
    from + middle === last - 1 ? last - 1 : 'after',
    last,
  ]
}
