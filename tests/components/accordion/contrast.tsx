import { screen } from '@testing-library/react'
import { Accordion } from 'huetype'
import { expect, test } from 'vitest'
import { seededColors } from '../../contrast/colors.js'
import { edgeProbe, everyText, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'

const failuresOf = (probes) => measure(probes, seededColors(60)).failures

const ring = (text) =>
  edgeProbe(`ring of ${text}`, screen.getByRole('button', { name: text }), 'outline-color')

test('an accordion and its focus ring are readable in any colour', () => {
  renderThemed(
    <Accordion.Root defaultValue={['a']}>
      <Accordion.Item value="a">
        <Accordion.Trigger>question</Accordion.Trigger>
        <Accordion.Panel>answer</Accordion.Panel>
      </Accordion.Item>
    </Accordion.Root>,
  )
  expect(failuresOf([...everyText(), ring('question')])).toEqual([])
})
