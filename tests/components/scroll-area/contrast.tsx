import { ScrollArea } from 'huetype'
import { expect, test } from 'vitest'
import { seededColors } from '../../contrast/colors.js'
import { edgeProbe, everyText, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'

const one = (selector) => document.querySelector(selector)!

test('a thumb shows in any colour', async () => {
  renderThemed(
    ([undefined, '$primary'] as const).map((color, index) => (
      <ScrollArea key={index} color={color} css={{ height: 10 }}>
        Text
      </ScrollArea>
    )),
  )
  await expect.poll(() => document.querySelectorAll('[data-bar]')).toHaveLength(2)
  const probes = [
    ...everyText(),
    edgeProbe('plain', one('[data-bar] > *'), 'background-color'),
    edgeProbe('coloured', one('.ht-scroll-area ~ * [data-bar] > *'), 'background-color'),
  ]
  expect(measure(probes, seededColors(24)).failures).toEqual([])
})
