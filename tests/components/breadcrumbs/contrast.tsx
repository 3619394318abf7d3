import { Breadcrumbs } from 'huetype'
import { expect, test } from 'vitest'
import { seededColors } from '../../contrast/colors.js'
import { edgeProbe, everyText, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'

const one = (selector) => document.querySelector(selector)!

test('links and their focus ring are readable in any colour', () => {
  renderThemed(
    ([undefined, '$primary'] as const).map((color, index) => (
      <Breadcrumbs.Root key={index} color={color}>
        <Breadcrumbs.Item href="#a">Home</Breadcrumbs.Item>
        <Breadcrumbs.Item current>Here</Breadcrumbs.Item>
      </Breadcrumbs.Root>
    )),
  )

  const probes = [...everyText(), edgeProbe('ring', one('nav + nav a'), 'outline-color')]
  expect(measure(probes, seededColors(24)).failures).toEqual([])
})
