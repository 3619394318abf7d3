import { Button, Tooltip } from 'huetype'
import { expect, test } from 'vitest'
import { seededColors } from '../../contrast/colors.js'
import { edgeProbe, everyText, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'
import { popupWith } from '../_popup/popups.js'

const failuresOf = (probes) => measure(probes, seededColors(60)).failures

test.each([undefined, '$primary'] as const)(
  'a tooltip in the colour %s is readable, and has an edge',
  async (color) => {
    renderThemed(
      <Tooltip content="hint" color={color} open>
        <Button>trigger</Button>
      </Tooltip>,
    )
    const bubble = await popupWith('hint')
    expect(failuresOf([...everyText(), edgeProbe('edge', bubble)])).toEqual([])
  },
)
