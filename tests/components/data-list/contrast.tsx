import { DataList } from 'huetype'
import { expect, test } from 'vitest'
import { seededColors } from '../../contrast/colors.js'
import { everyText, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'

test('labels and values are readable in any colour', () => {
  renderThemed(
    <DataList.Root>
      <DataList.Item>
        <DataList.Label>Plan</DataList.Label>
        <DataList.Value color="$primary">Pro</DataList.Value>
      </DataList.Item>
    </DataList.Root>,
  )

  const probes = [...everyText()]
  expect(measure(probes, seededColors(24)).failures).toEqual([])
})
