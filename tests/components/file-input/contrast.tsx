import { FileInput } from 'huetype'
import { expect, test } from 'vitest'
import { seededColors } from '../../contrast/colors.js'
import { edgeProbe, everyText, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'

const one = (selector) => document.querySelector(selector)!

test('its zone, plain or soft, and its files are readable in any colour', () => {
  renderThemed(
    <>
      <FileInput description="Hint" defaultValue={[new File([], 'a.txt')]} />
      <FileInput description="Soft" variant="soft" />
    </>,
  )

  const probes = [
    ...everyText(),
    edgeProbe('zone', one('[data-zone]')),
    edgeProbe('icon', one('[data-variant=soft] svg'), 'color'),
    edgeProbe('cross', one('button'), 'color', one('button')),
  ]
  expect(measure(probes, seededColors(24)).failures).toEqual([])
})
