import { RadioCards } from 'huetype'
import { expect, test } from 'vitest'
import { seededColors } from '../../contrast/colors.js'
import { edgeProbe, everyText, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'

const one = (selector) => document.querySelector(selector)!

test('a card, its radio and its edge are readable in any colour', () => {
  renderThemed(<RadioCards items={[{ value: 'a', description: 'Hint' }, 'b']} defaultValue="a" />)

  const probes = [
    ...everyText(),
    edgeProbe('chosen card', one('label')),
    edgeProbe('radio', one('input:not(:checked)')),
  ]
  expect(measure(probes, seededColors(24)).failures).toEqual([])
})
