import { screen } from '@testing-library/react'
import fc from 'fast-check'
import { Pagination } from 'huetype'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'

/** The steps between the arrows, with the open page in brackets. */
const steps = () =>
  [...document.querySelectorAll('li')]
    .slice(1, -1)
    .map((item) =>
      item.querySelector('[aria-current=page]') ? `[${item.textContent}]` : item.textContent,
    )

test.each([
  [{ count: 20, page: 1 }, '[1] 2 3 4 5 … 20'],
  [{ count: 20, page: 5 }, '1 … 4 [5] 6 … 20'],
  [{ count: 20, page: 17 }, '1 … 16 [17] 18 19 20'],
  [{ count: 20, page: 9, siblings: -1 }, '1 … [9] … 20'],
  [{ count: 10, page: 12 }, '1 … 6 7 8 9 [10]'],
  [{ count: 3, page: -4 }, '[1] 2 3'],
  [{ count: 2.1, page: 2.5 }, '1 [2] 3'],
  [{ count: 3, page: Number.NaN }, '[1] 2 3'],
  [{ count: 0, page: 3 }, '[1]'],
  [{ count: Number.NaN }, '[1]'],
  [{ count: Infinity }, '[1]'],
])('%o shows %s', (props, shown) => {
  renderThemed(<Pagination {...props} />)
  expect(steps().join(' ')).toBe(shown)
})

test('every page has as many steps, in order, and a gap stands for two pages or more', () => {
  const { rerender } = renderThemed(null)
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 30 }), fc.nat(29), fc.nat(3), (count, at, siblings) => {
      const page = (at % count) + 1
      rerender(<Pagination {...{ count, page, siblings }} />)
      expect(steps()).toHaveLength(Math.min(count, siblings * 2 + 5))
      expect(steps()).toContain(`[${page}]`)
      const runs = steps()
        .join(' ')
        .split('…')
        .map((run) => run.match(/\d+/g)!.map(Number))
      expect(runs).toEqual(runs.map((run) => run.map((_, index) => run[0] + index)))
      expect(runs.slice(1).filter((run, index) => run[0] - runs[index].at(-1)! < 3)).toEqual([])
      expect([runs[0][0], runs.flat().at(-1)]).toEqual([1, count])
    }),
    { seed: 12, numRuns: 60 },
  )
})

test('an arrow turns the page, submits no form, and keeps the focus at the end', async () => {
  const [onPageChange, onSubmit] = [vi.fn(), vi.fn((event) => event.preventDefault())]
  renderThemed(
    <form onSubmit={onSubmit}>
      <Pagination count={3} defaultPage={2} onPageChange={onPageChange} />
    </form>,
  )
  const next = screen.getByRole('button', { name: 'Next page' })
  await userEvent.click(next)
  await userEvent.keyboard('{Enter}')
  expect(steps().join(' ')).toBe('1 2 [3]')
  expect(onPageChange.mock.calls).toEqual([[3]])
  expect(next).toHaveFocus()
  expect(next).toHaveAttribute('aria-disabled', 'true')
  expect(onSubmit).not.toHaveBeenCalled()
})

test.each(['/list?page={page}' as const, (page) => `/list?page=${page}`])(
  'with href %s, the pages are links',
  (href) => {
    renderThemed(
      <Pagination
        count={2}
        page={1}
        href={href}
        linkAs={(props) => <a {...props} data-routed="" />}
      />,
    )
    const addresses = screen.getAllByRole('link').map((link) => link.getAttribute('href'))
    expect(addresses).toEqual([null, '/list?page=1', '/list?page=2', '/list?page=2'])
    expect(document.querySelector('[rel=next][data-routed]')).toHaveAccessibleName('Next page')
  },
)
