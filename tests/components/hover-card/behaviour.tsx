import { screen } from '@testing-library/react'
import { HoverCard } from 'huetype'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'
import { gone } from '../_popup/popups.js'

test('its trigger is a Link, whose focus opens the card until Escape', async () => {
  renderThemed(
    <HoverCard.Root>
      <HoverCard.Trigger href="#shop" delay={0}>
        Shop
      </HoverCard.Trigger>
      <HoverCard.Content>Inside</HoverCard.Content>
    </HoverCard.Root>,
  )
  expect(screen.getByRole('link')).toHaveClass('ht-link')
  await userEvent.tab()
  await screen.findByText('Inside')
  await userEvent.keyboard('{Escape}')
  await gone('Inside')
  expect(screen.getByRole('link')).toHaveFocus()
})
