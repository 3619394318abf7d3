import { screen } from '@testing-library/react'
import { Dialog, Popover } from 'huetype'
import { expect, test } from 'vitest'
import { seededColors } from '../../contrast/colors.js'
import { edgeProbe, everyText, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'
import { popupWith } from '../_popup/popups.js'

const failuresOf = (probes) => measure(probes, seededColors(60)).failures

const ring = (text) => edgeProbe(`ring of ${text}`, screen.getByText(text), 'outline-color')

test.each([
  ['dialog', Dialog],
  ['popover', Popover],
])('the text and buttons of a %s are readable in any colour', async (_, Parts) => {
  renderThemed(
    <Parts.Root defaultOpen>
      <Parts.Trigger>open</Parts.Trigger>
      <Parts.Content>
        <Parts.Title>title</Parts.Title>
        <Parts.Description>description</Parts.Description>
        <Parts.Close color="$primary">close</Parts.Close>
        <Parts.Close color="$primary" />
      </Parts.Content>
    </Parts.Root>,
  )
  const probes = everyText(await popupWith('title'))
  const cross = edgeProbe('cross', screen.getByLabelText('Close').firstChild, 'color')
  expect(failuresOf([...probes, cross, ring('close')])).toEqual([])
})
