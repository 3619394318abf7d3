import type { Meta, StoryObj } from '@storybook/react-vite'
import { Button, Stack } from 'huetype'
import * as control from '../controls.js'

/**
 * A button, in any colour token. Its label, hover, pressed and focus colours are derived from
 * that one colour, and stay readable. With `as="a"` or `as={RouterLink}` it is a link.
 */
const meta = {
  title: 'Actions/Button',
  component: Button,
  args: { children: 'Save changes' },
  argTypes: {
    children: control.text('The label.', 'ReactNode'),
    color: control.color('$primary'),
    variant: control.variant('solid'),
    size: control.size(),
    loading: control.flag('Shows a spinner, keeps width and focus, and blocks clicks and submits.'),
    disabled: control.flag('Also works on a link.'),
    as: control.as('button'),
    ...control.restyling,
  },
} satisfies Meta<typeof Button>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Variants: Story = {
  render: (args) => (
    <Stack gap="$3">
      {(['$primary', '$neutral', '$error', '$yellow'] as const).map((color) => (
        <Stack key={color} direction="row" gap="$3" wrap>
          {control.VARIANTS.map((variant) => (
            <Button key={variant} color={color} variant={variant} {...args} />
          ))}
        </Stack>
      ))}
    </Stack>
  ),
}

export const Sizes: Story = {
  render: (args) => (
    <Stack direction="row" gap="$3" align="center" wrap>
      <Button size="sm" {...args} />
      <Button size="md" {...args} />
      <Button size="lg" {...args} />
    </Stack>
  ),
}

export const Loading: Story = { args: { loading: true } }

export const AsLink: Story = {
  render: () => (
    <Button as="a" href="#pricing" variant="outline">
      See pricing
    </Button>
  ),
}
