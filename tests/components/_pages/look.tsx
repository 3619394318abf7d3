// What a screenshot shows, as figures.
import { screen } from '@testing-library/react'
import { differenceEuclidean, oklch, wcagLuminance } from 'culori'
import { Button, Card, Checkbox, Input, RadioGroup, Select, Stack, Switch } from 'huetype'
import { ThemeScope, ToggleGroup } from 'huetype'
import { expect, test } from 'vitest'
import { backdropOf, ratioOf, shown, textProbe } from '../../contrast/measure.js'
import { renderThemed, styleOf } from '../../render.js'
import { isOnTop, popupWith } from '../_popup/popups.js'
import { LISTS, POPUPS } from '../samples.js'

const all = (selector) => [...document.querySelectorAll<HTMLElement>(selector)]
const distance = differenceEuclidean('oklab')
const inBrand = (primary, ui, mode = 'light') =>
  renderThemed(<ThemeScope colors={{ primary }}>{ui}</ThemeScope>, { mode })

test('in a row, only the input gives way', () => {
  const row = (width) => (
    <Stack direction="row" css={{ width }}>
      <Input />
      <Select items={['Every status']} defaultValue="Every status" />
      <ToggleGroup items={['Last week', 'Last month']} />
      <Button>Export all</Button>
      <Button>New invoice</Button>
    </Stack>
  )
  const sizes = () =>
    all('.ht-stack > *[data-size]').map((each) => [each.offsetWidth, each.offsetHeight])
  const { rerender } = renderThemed(row(3000))
  const [, ...roomy] = sizes()
  rerender(row(800))
  expect(sizes().slice(1)).toEqual(roomy)
  expect(roomy.map(([, height]) => height)).toEqual([36, 36, 36, 36])
  expect(all('.ht-stack')[0].scrollWidth).toBe(800)
})

test.each([
  ['#518ae3', 1],
  ['#ef4444', 1],
  ['#16a34a', 1],
  ['#ff5a1f', 1],
  ['#ffd400', 0],
])('on %s, a tick, a dot and a thumb have the luminance %i', (brand, luminance) => {
  inBrand(
    brand,
    <>
      <Checkbox defaultChecked />
      <Switch defaultChecked />
      <RadioGroup items={['a']} defaultValue="a" />
    </>,
  )
  const marks = [
    styleOf(all('svg')[0]).color,
    ...all('[role=switch],[type=radio]').map((input) => styleOf(input, '::before').backgroundColor),
  ]
  expect(marks.map((mark) => wcagLuminance(shown(mark)))).toEqual(Array(3).fill(luminance))
})

test('a read-only checkbox keeps its tick in front', () => {
  renderThemed(<Checkbox readOnly defaultChecked />)
  const [tick] = all('svg')
  tick.style.pointerEvents = 'auto'
  expect(isOnTop(tick)).toBe(true)
})

test.each([...POPUPS, ...LISTS])('in the dark, $name is lighter than a card', async (popup) => {
  renderThemed(
    <Card>
      <popup.Sample content={{ ...(LISTS.includes(popup) && { defaultOpen: true }) }} open />
    </Card>,
    { mode: 'dark' },
  )
  const [raised, card] = [await popupWith('Inside'), all('.ht-card')[0]].map(backdropOf)
  expect(wcagLuminance(raised)).toBeGreaterThan(wcagLuminance(card))
})

test.each(['light', 'dark'])('in %s, a placeholder is as quiet as AA allows', (mode) => {
  renderThemed(<Input placeholder="Name" />, { mode })
  const ratio = ratioOf(textProbe('placeholder', screen.getByRole('textbox'), '::placeholder'))
  expect(ratio).toBeGreaterThan(4.5)
  expect(ratio).toBeLessThan(5)
})

test.each([
  ['#111', 'dark', true],
  ['#fafafa', 'light', true],
  ['#111', 'light', false],
  ['#518ae3', 'dark', false],
])(
  'a solid button of %s in %s is shaded only if the page would hide it',
  (brand, mode, isShaded) => {
    inBrand(brand, <Button>Go</Button>, mode)
    const stops = styleOf(screen.getByRole('button')).backgroundImage.match(
      /(oklch|rgba)\([^)]*\)/g,
    )!
    expect(stops.some((stop) => shown(stop).alpha > 0.05)).toBe(isShaded)
  },
)

test.each(['disabled', 'readOnly'])('a box that is %s has another fill and outline', (state) => {
  renderThemed([<Input key="a" />, <Input key="b" {...{ [state]: true }} />])
  const [live, other] = all('input').map((input) => styleOf(input))
  expect(distance(live.backgroundColor, other.backgroundColor)).toBeGreaterThan(0.04)
  expect(distance(live.borderTopColor, other.borderTopColor)).toBeGreaterThan(0.2)
})

test('soft in yellow is yellow', () => {
  inBrand('#ffd400', <Button variant="soft">Go</Button>)
  const { c, h } = oklch(backdropOf(screen.getByRole('button')))
  expect(c).toBeGreaterThan(0.07)
  expect(h).toBeCloseTo(oklch('#ffd400')!.h!, -1)
})
