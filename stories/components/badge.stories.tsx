import type { Meta, StoryObj } from '@storybook/react-vite'
import { Badge, Stack } from 'huetype'
import * as control from '../controls.js'

/** A short label for a status or a count, in any colour token. */
const meta = {
  title: 'Data/Badge',
  component: Badge,
  args: { children: 'In review' },
  argTypes: {
    children: control.text('The label.', 'ReactNode'),
    color: control.color('$primary'),
    variant: control.variant('soft'),
    size: control.size(),
    as: control.as('span'),
    ...control.restyling,
  },
} satisfies Meta<typeof Badge>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Variants: Story = {
  render: (args) => (
    <Stack gap="$3">
      {control.VARIANTS.map((variant) => (
        <Stack key={variant} direction="row" gap="$3" wrap>
          {(['$primary', '$success', '$warning', '$error', '$neutral'] as const).map((color) => (
            <Badge key={color} color={color} variant={variant} {...args} />
          ))}
        </Stack>
      ))}
    </Stack>
  ),
}
