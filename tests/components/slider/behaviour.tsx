import { screen } from '@testing-library/react'
import { Slider } from 'huetype'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'
import { handler } from '../_form/controls.js'

test('a range has a named thumb for each end, and submits both', async () => {
  const committed = handler()
  renderThemed(
    <form>
      <Slider
        name="price"
        defaultValue={[20, 60]}
        thumbLabels={['From', 'To']}
        onValueCommitted={committed}
      />
    </form>,
  )
  await userEvent.keyboard('{Tab}{Tab}{PageUp}')
  expect(screen.getByRole('slider', { name: 'To' })).toHaveFocus()
  expect(committed).toHaveBeenCalledExactlyOnceWith([20, 70])
  expect(new FormData(document.forms[0]).getAll('price')).toEqual(['20', '70'])
})

test.each([
  ['ltr', 25, '26'],
  ['rtl', 75, '74'],
])(
  'in %s, the thumb goes to the pointer and follows the arrow keys',
  async (dir, clicked, keyed) => {
    renderThemed(
      <div dir={dir} style={{ width: 418 }}>
        <Slider />
      </div>,
    )
    const root = document.querySelector('.ht-slider')
    await userEvent.click(root, { position: { x: 109, y: 12 } })
    expect(screen.getByRole('slider')).toHaveValue(`${clicked}`)
    const thumb = document.querySelector('.ht-slider-thumb').getBoundingClientRect()
    expect(thumb.x + thumb.width / 2 - root.getBoundingClientRect().x).toBeCloseTo(109, 0)
    await vi.waitFor(() => expect(screen.getByRole('slider')).toHaveFocus())
    await userEvent.keyboard('{ArrowRight}')
    expect(screen.getByRole('slider')).toHaveValue(keyed)
  },
)

test('a vertical one rises from its minimum, by pointer and by key', async () => {
  renderThemed(<Slider orientation="vertical" css={{ height: 418 }} />)
  const root = document.querySelector('.ht-slider')
  await userEvent.click(root, { position: { x: 12, y: 109 } })
  const slider = screen.getByRole('slider')
  expect(slider).toHaveValue('75')
  expect(slider).toHaveAttribute('aria-orientation', 'vertical')
  const thumb = document.querySelector('.ht-slider-thumb').getBoundingClientRect()
  expect(thumb.y + thumb.height / 2 - root.getBoundingClientRect().y).toBeCloseTo(109, 0)
  await vi.waitFor(() => expect(slider).toHaveFocus())
  await userEvent.keyboard('{ArrowUp}')
  expect(slider).toHaveValue('76')
})

test('labels put the value of each end into their own words', () => {
  renderThemed(<Slider defaultValue={[20, 60]} />, { labels: { rangeStart: 'ab {value}' } })
  const said = screen.getAllByRole('slider').map((thumb) => thumb.ariaValueText)
  expect(said).toEqual(['ab 20', '60 end range'])
})
