import { screen } from '@testing-library/react'
import {
  Button,
  Checkbox,
  Combobox,
  Field,
  IconButton,
  Input,
  NumberField,
  RadioGroup,
  Select,
  Slider,
  Switch,
  ToggleGroup,
} from 'huetype'
import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { renderThemed, styleOf } from '../../render.js'
import { emulate } from '../conditions.js'
import { CONTROLS } from '../samples.js'
import { FRUIT } from './controls.js'

const LONG = 'W'.repeat(120)
const all = (selector) => [...document.querySelectorAll<HTMLElement>(selector)]

async function narrow() {
  await page.viewport(320, 640)
  onTestFinished(() => page.viewport(1280, 800))
}

test.each(['sm', 'md', 'lg'])('at size %s, controls are as tall as a button', (size) => {
  const list = { size, items: FRUIT }
  renderThemed(
    <>
      <Button size={size}>Go</Button>
      <IconButton size={size} aria-label="Go" />
      <Input size={size} />
      <NumberField size={size} />
      <Select {...list} />
      <Combobox {...list} />
      <Combobox {...list} multiple defaultValue={['pear']} />
      <ToggleGroup {...list} />
    </>,
  )
  const heights = all('[data-size]').map((each) => each.getBoundingClientRect().height)
  expect(heights).toEqual(Array(8).fill(heights[0]))
})

test('opening a combobox that is full of chips does not move the page', async () => {
  renderThemed(
    <Combobox items={FRUIT} multiple defaultValue={['Apple', 'Plum']} css={{ width: 210 }} />,
  )
  await userEvent.keyboard('{Tab}{ArrowDown}')
  await screen.findByRole('listbox')
  expect(all('.ht-combobox')[0].offsetHeight).toBe(36)
})

test.each(['100%', '200%'])('long unbroken text fits 320px at a text size of %s', async (size) => {
  await narrow()
  const root = document.documentElement
  root.style.fontSize = size
  onTestFinished(() => void (root.style.fontSize = ''))
  renderThemed(
    CONTROLS.map(({ name, Control, props, role }) => (
      <Field key={name} label={LONG} description={LONG} error={LONG}>
        <Control
          {...props}
          {...(props.items && { items: [LONG, 'b'], defaultValue: props.multiple ? [LONG] : LONG })}
          {...(/checkbox|switch/.test(role) && { children: LONG, description: LONG })}
        />
      </Field>
    )),
  )
  expect(all('.ht-field').filter((field) => field.scrollWidth > field.clientWidth + 1)).toEqual([])
  expect(root.scrollWidth).toBeLessThanOrEqual(320)
})

test.each([
  ['Select', Select],
  ['Combobox', Combobox],
])('the popup of %s stays inside 320px', async (_, Control) => {
  await narrow()
  renderThemed(<Control items={[LONG]} defaultOpen />)
  const option = await screen.findByRole('option')
  await expect.element(option).toBeInViewport({ ratio: 1 })
  expect(option.scrollWidth).toBeLessThanOrEqual(option.clientWidth)
})

test.each(CONTROLS)('$name shows one focus ring, in forced colours too', async (control) => {
  await emulate('forced-colors', 'active')
  const { container } = renderThemed(<control.Control {...control.props} />)
  const rings = () =>
    [...container.querySelectorAll('*')].filter((each) => /solid 2px/.test(styleOf(each).outline))
  expect(rings()).toHaveLength(0)
  await userEvent.tab()
  expect(rings()).toHaveLength(1)
})

test('in forced colours, what is chosen has the system highlight, and the rest has not', async () => {
  await emulate('forced-colors', 'active')
  renderThemed(
    <>
      <Checkbox defaultChecked />
      <Checkbox />
      <Switch defaultChecked />
      <Switch />
      <RadioGroup items={['a', 'b']} defaultValue="a" />
      <ToggleGroup items={['a', 'b']} defaultValue="a" variant="solid" />
      <Slider defaultValue={50} />
      <i style={{ forcedColorAdjust: 'none', background: 'Highlight' }} />
    </>,
  )
  const highlight = styleOf(all('i')[0]).backgroundColor
  const isLit = (each) => styleOf(each).backgroundColor === highlight
  expect(all(':checked,[aria-pressed=true],.ht-slider-range').map(isLit)).toEqual(
    Array(5).fill(true),
  )
  expect(all('label > input:not(:checked),[aria-pressed=false]').map(isLit)).toEqual(
    Array(4).fill(false),
  )
})

test('with reduced motion, neither a switch nor a popup moves', async () => {
  renderThemed(
    <>
      <Switch />
      <Select items={FRUIT} defaultOpen />
    </>,
  )
  const popup = await screen.findByRole('listbox')
  const durations = () =>
    [styleOf(all('[role=switch]')[0], '::before'), styleOf(popup)].map((style) =>
      parseFloat(style.transitionDuration),
    )
  await vi.waitFor(() => expect(durations()).toEqual([0.12, 0.12]))
  await emulate('prefers-reduced-motion', 'reduce')
  await vi.waitFor(() => expect(durations()).toEqual([0, 0]))
})

test.each(CONTROLS.filter(({ role }) => role !== 'slider'))(
  '$name turns to the error colour when a submit finds it empty',
  async ({ Control, props, box = '[data-size]' }) => {
    renderThemed(
      <form>
        <Control required {...props} />
        <Input aria-invalid />
        <button>Send</button>
      </form>,
    )
    const border = (element) => styleOf(element).borderTopColor
    const control = all('label > input')[0] ?? all(box)[0]
    const invalid = border(all('[aria-invalid]')[0])
    expect(border(control)).not.toBe(invalid)
    await userEvent.click(screen.getByText('Send'))
    expect(border(control)).toBe(invalid)
  },
)
