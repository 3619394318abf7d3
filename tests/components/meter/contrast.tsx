import { Meter } from 'huetype'
import { expect, test } from 'vitest'
import { seededColors } from '../../contrast/colors.js'
import { edgeProbe, everyText, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'

const one = (selector) => document.querySelector(selector)!

test('its words, and its bar against its track, are readable in any colour', () => {
  renderThemed(<Meter label="Storage" value={50} />)

  const probes = [...everyText(), edgeProbe('edge of the bar', one('[data-track] > *'), 'color')]
  expect(measure(probes, seededColors(24)).failures).toEqual([])
})
