import { NavLink } from 'huetype'
import { expect, test } from 'vitest'
import { seededColors } from '../../contrast/colors.js'
import { edgeProbe, everyText, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'

const one = (selector) => document.querySelector(selector)!

test('links, current or not, and their focus ring are readable in any colour', () => {
  renderThemed(
    <>
      <NavLink href="#a" end={3}>
        Other
      </NavLink>
      <NavLink href="#a" current>
        Soft
      </NavLink>
      <NavLink href="#a" current variant="solid">
        Solid
      </NavLink>
    </>,
  )

  const probes = [
    ...everyText(),
    edgeProbe('ring', one('a'), 'outline-color'),
    edgeProbe('edge of the fill', one('[data-variant=solid]')),
  ]
  expect(measure(probes, seededColors(24)).failures).toEqual([])
})
