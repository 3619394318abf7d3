import { Pagination } from 'huetype'
import { expect, test } from 'vitest'
import { seededColors } from '../../contrast/colors.js'
import { edgeProbe, everyText, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'

const one = (selector) => document.querySelector(selector)!

test('pages, gaps and the edge of the open page are readable in any colour', () => {
  renderThemed(<Pagination count={9} siblings={0} />)

  const probes = [...everyText(), edgeProbe('open page', one('[aria-current]'))]
  expect(measure(probes, seededColors(24)).failures).toEqual([])
})
