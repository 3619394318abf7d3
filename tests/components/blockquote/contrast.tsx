import { Blockquote } from 'huetype'
import { expect, test } from 'vitest'
import { seededColors } from '../../contrast/colors.js'
import { edgeProbe, everyText, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'

const one = (selector) => document.querySelector(selector)!

test('its line and its source are readable in any colour', () => {
  renderThemed(
    <Blockquote>
      Words<footer>Source</footer>
    </Blockquote>,
  )

  const probes = [...everyText(), edgeProbe('line', one('blockquote'), 'border-left-color')]
  expect(measure(probes, seededColors(24)).failures).toEqual([])
})
