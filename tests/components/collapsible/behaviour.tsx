import { screen } from '@testing-library/react'
import { Collapsible } from 'huetype'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'

const sample = (panel = {}) => (
  <Collapsible.Root>
    <Collapsible.Trigger>More</Collapsible.Trigger>
    <Collapsible.Panel {...panel}>Inside</Collapsible.Panel>
  </Collapsible.Root>
)

test('its trigger shows and hides the panel, and submits no form', async () => {
  renderThemed(sample())
  expect(screen.getByRole('button')).toHaveAttribute('type', 'button')
  await userEvent.keyboard('{Tab}{Enter}')
  expect(screen.getByRole('button', { expanded: true })).toHaveAttribute(
    'aria-controls',
    screen.getByText('Inside').id,
  )
  await userEvent.keyboard(' ')
  await expect.poll(() => screen.queryByText('Inside')).toBeNull()
})

test('with hiddenUntilFound, a search of the page can reach its text', () => {
  renderThemed(sample({ hiddenUntilFound: true }))
  const panel = screen.getByText('Inside')
  expect(panel).toHaveAttribute('hidden', 'until-found')
  expect([panel.checkVisibility(), panel.offsetHeight]).toEqual([true, 0])
})
