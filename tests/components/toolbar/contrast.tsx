import { Toolbar } from 'huetype'
import { expect, test } from 'vitest'
import { seededColors } from '../../contrast/colors.js'
import { edgeProbe, everyText, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'

const one = (selector) => document.querySelector(selector)!

test('buttons and the edge of a pressed toggle are readable in any colour', () => {
  renderThemed(
    <Toolbar.Root color="$primary">
      <Toolbar.Button>Cut</Toolbar.Button>
      <Toolbar.Toggle defaultPressed>Bold</Toolbar.Toggle>
    </Toolbar.Root>,
  )

  const probes = [...everyText(), edgeProbe('pressed', one('[aria-pressed]'))]
  expect(measure(probes, seededColors(24)).failures).toEqual([])
})
