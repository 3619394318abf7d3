import { screen } from '@testing-library/react'
import { ScrollArea, Text } from 'huetype'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'
import { LONG } from '../conditions.js'

const area = (children) => (
  <ScrollArea aria-label="Log" css={{ width: 200, maxHeight: 100 }}>
    {children}
  </ScrollArea>
)
const bars = () =>
  [...document.querySelectorAll<HTMLElement>('[data-bar]')].map((bar) => bar.dataset.orientation)

test('it has a bar and a tab stop only while there is more to see, and scrolls by keyboard', async () => {
  const { rerender } = renderThemed(area(<Text truncate>{LONG}</Text>))
  const region = screen.getByRole('region', { name: 'Log' })
  expect([bars(), region.tabIndex, region.scrollWidth]).toEqual([[], -1, 200])
  rerender(area(<div style={{ height: 400 }} />))
  await expect.poll(bars).toEqual(['vertical'])
  expect([region.offsetHeight, region.clientWidth]).toEqual([100, 200])
  await userEvent.keyboard('{Tab}{End}')
  await expect.poll(() => region.scrollTop).toBe(300)
})

test('from right to left, its bar is on the left', async () => {
  renderThemed(<div dir="rtl">{area(<div style={{ height: 400 }} />)}</div>)
  await expect.poll(() => document.querySelector<HTMLElement>('[data-bar]')?.offsetLeft).toBe(1)
})
