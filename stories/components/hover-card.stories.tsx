import type { Meta, StoryObj } from '@storybook/react-vite'
import { Avatar, HoverCard, Stack, Text } from 'huetype'
import * as control from '../controls.js'
import { expect, screen, waitFor } from 'storybook/test'
import { of, openRows, placementRows } from './_popup/popups.js'

/** A preview over a link, on hover or focus. Touch does not open it, so put nothing there alone. */
const meta: Meta<HoverCard.ContentProps> = {
  title: 'Overlays/HoverCard',
  argTypes: {
    ...of('Root', openRows),
    ...of('Trigger', {
      delay: control.listed('The wait before it opens, in ms.', 'number', '600'),
      closeDelay: control.listed('The wait before it closes, in ms.', 'number', '300'),
    }),
    ...of('Content', {
      ...placementRows('bottom', 'center'),
      size: control.size(),
      ...control.restyling,
    }),
  },
  render: (args) => (
    <Text>
      Ordered by{' '}
      <HoverCard.Root>
        <HoverCard.Trigger href="#customer" target="_self">
          Harbour Cafe
        </HoverCard.Trigger>
        <HoverCard.Content {...args}>
          <Stack direction="row" gap="$3">
            <Avatar name="Harbour Cafe" />
            <Text color="$muted">A customer in Lisbon, with 43 orders since last spring.</Text>
          </Stack>
        </HoverCard.Content>
      </HoverCard.Root>
    </Text>
  ),
}

export default meta
type Story = StoryObj<HoverCard.ContentProps>

export const Default: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.hover(canvas.getByRole('link'))
    const text = await screen.findByText(/Lisbon/, {}, { timeout: 5000 })
    await waitFor(
      () => expect(text.closest('.ht-hover-card-content')).toHaveStyle({ opacity: 1 }),
      { timeout: 5000 },
    )
  },
}
