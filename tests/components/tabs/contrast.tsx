import { screen } from '@testing-library/react'
import { Tabs } from 'huetype'
import { expect, test } from 'vitest'
import { seededColors } from '../../contrast/colors.js'
import { edgeProbe, everyText, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'

const failuresOf = (probes) => measure(probes, seededColors(60)).failures

const ring = (text) => edgeProbe(`ring of ${text}`, screen.getByText(text), 'outline-color')

test('tabs, the mark of the chosen one and their focus rings are readable in any colour', () => {
  renderThemed(
    (['outline', 'solid'] as const).map((variant) => (
      <Tabs.Root key={variant} variant={variant} defaultValue="a">
        <Tabs.List>
          <Tabs.Tab value="a">chosen {variant}</Tabs.Tab>
          <Tabs.Tab value="b">other {variant}</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="a">panel {variant}</Tabs.Panel>
      </Tabs.Root>
    )),
  )
  const lined = screen.getByText('chosen outline')
  expect(
    failuresOf([
      ...everyText(),
      edgeProbe('line', lined, 'border-bottom-color', lined, '::after'),
      edgeProbe('edge of the fill', screen.getByText('chosen solid')),
      ...['chosen outline', 'chosen solid', 'panel solid'].map(ring),
    ]),
  ).toEqual([])
})
