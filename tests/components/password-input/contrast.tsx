import { PasswordInput } from 'huetype'
import { expect, test } from 'vitest'
import { seededColors } from '../../contrast/colors.js'
import { edgeProbe, everyText, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'

const one = (selector) => document.querySelector(selector)!

test('its button shows on a soft box in any colour', () => {
  renderThemed(<PasswordInput variant="soft" />)

  const probes = [...everyText(), edgeProbe('eye', one('button'), 'color', one('button'))]
  expect(measure(probes, seededColors(24)).failures).toEqual([])
})
