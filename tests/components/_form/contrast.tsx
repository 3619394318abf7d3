import {
  Checkbox,
  Combobox,
  Input,
  NumberField,
  RadioGroup,
  Select,
  Slider,
  Switch,
  Textarea,
  ToggleGroup,
} from 'huetype'
import { expect, test } from 'vitest'
import { HARD_COLORS, seededColors } from '../../contrast/colors.js'
import { edgeProbe, everyText, measure, textProbe } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'

const COLORS = seededColors(52)

const ITEMS = ['One', 'Two']

/** Probes for each match of a selector, which must match something. */
function each(selector, probe) {
  const found = [...document.querySelectorAll(selector)]
  if (found.length === 0) throw new Error(`Nothing matches ${selector}.`)
  return found.map((element, index) => probe(`${selector} ${index}`, element))
}

const outline = (name, element) => edgeProbe(name, element)

const ring = (name, element) => edgeProbe(`ring of ${name}`, element, 'outline-color')

const icon = (name, element) => edgeProbe(name, element, 'color', element)

function boxProbes(props) {
  renderThemed(
    <>
      <Input placeholder="Name" {...props} />
      <Textarea placeholder="Notes" {...props} />
      <NumberField placeholder="0" {...props} />
      <Select items={ITEMS} placeholder="Choose" {...props} />
      <Select items={ITEMS} defaultValue="One" {...props} />
      <Combobox items={ITEMS} placeholder="Search" {...props} />
      <Combobox items={ITEMS} multiple defaultValue={ITEMS} {...props} />
    </>,
  )
  return [
    ...everyText(),
    ...each('[placeholder]', textProbe),
    ...each('[placeholder]', (name, element) => textProbe(name, element, '::placeholder')),
    ...each('[data-variant]', outline),
    ...each('[data-variant]', ring),
    ...each('svg', icon),
  ]
}

function choiceProbes(props) {
  renderThemed(
    <>
      <Checkbox description="Hint" {...props}>
        Off
      </Checkbox>
      <Checkbox defaultChecked {...props} />
      <Checkbox indeterminate {...props} />
      <Switch {...props} />
      <Switch defaultChecked {...props} />
      <RadioGroup items={ITEMS} defaultValue="One" {...props} />
      <Slider defaultValue={50} {...props} />
      <ToggleGroup items={ITEMS} defaultValue="One" {...props} />
      <ToggleGroup items={ITEMS} defaultValue="One" variant="solid" {...props} />
    </>,
  )
  const outlined = 'label > input,.ht-slider-thumb,[aria-pressed=true]'
  return [
    ...everyText(),
    ...each(`${outlined},.ht-toggle-group`, outline),
    ...each(`${outlined},.ht-slider-range`, ring),
    ...each(':is(:checked,:indeterminate) + svg', (name, tick) =>
      edgeProbe(name, tick, 'color', tick.previousElementSibling),
    ),
    ...each('[role=switch],[type=radio]:checked', (name, input) =>
      edgeProbe(`thumb of ${name}`, input, 'background-color', input, '::before'),
    ),
    ...each('.ht-slider-track', (name, track) =>
      edgeProbe(name, track, 'background-color', track, '::before'),
    ),
  ]
}

test.each(['outline', 'soft'])(
  '%s boxes, with their placeholders, are readable in any colour',
  (variant) => {
    expect(measure(boxProbes({ variant }), COLORS).failures).toEqual([])
  },
)

test('checks, switches, radios, sliders and toggles are readable, on and off, in any colour', () => {
  expect(measure(choiceProbes({}), COLORS).failures).toEqual([])
})

test.each([
  ['boxes', boxProbes],
  ['choices', choiceProbes],
])('invalid %s are readable in any error colour', (_, probesOf) => {
  expect(measure(probesOf({ 'aria-invalid': true }), COLORS, ['--color-error']).failures).toEqual(
    [],
  )
})

test("an outline at rest reaches 3:1 whatever the theme's border colour", () => {
  renderThemed(<Input />)
  expect(measure(each('input', outline), COLORS, ['--color-border']).failures).toEqual([])
})

test.each([
  ['--tone-on', 'white', /svg|thumb|One/],
  ['--tone-edge', 'var(--color-primary)', /input/],
  ['--ht-line', 'var(--color-border)', /input/],
])('the measurement fails when %s is not derived', (variable, value, failure) => {
  const probes = choiceProbes({ style: { [variable]: value } })
  expect(measure(probes, HARD_COLORS).failures[0]).toMatch(failure)
})
