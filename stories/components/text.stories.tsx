import type { Meta, StoryObj } from '@storybook/react-vite'
import { Stack, Text } from 'huetype'
import * as control from '../controls.js'
import { TEXT_SIZES, typographyRows } from './_look/rows.js'

/** A run of text: a `span`, or a paragraph with `as="p"`. It stays readable in any colour token. */
const meta = {
  title: 'Typography/Text',
  component: Text,
  args: { children: 'Invoices are sent on the first of the month.' },
  argTypes: {
    ...typographyRows,
    size: control.choice('Without it, the size is inherited.', TEXT_SIZES),
    weight: control.weight(),
    as: control.as('span'),
  },
} satisfies Meta<typeof Text>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Sizes: Story = {
  render: (args) => (
    <Stack gap="$2">
      {TEXT_SIZES.map((size) => (
        <Text key={size} size={size} {...args} />
      ))}
    </Stack>
  ),
}

export const Colours: Story = {
  render: (args) => (
    <Stack gap="$2">
      {(['$muted', '$primary', '$error', '$yellow-200'] as const).map((color) => (
        <Text key={color} color={color} {...args} />
      ))}
    </Stack>
  ),
}

export const Truncated: Story = { args: { truncate: true, css: { maxWidth: '12rem' } } }
