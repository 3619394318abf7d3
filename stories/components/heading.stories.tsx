import type { Meta, StoryObj } from '@storybook/react-vite'
import { Heading, Stack } from 'huetype'
import * as control from '../controls.js'
import { TEXT_SIZES, typographyRows } from './_look/rows.js'

/** A heading. Its level comes from `as`, and its look from `size`. */
const meta = {
  title: 'Typography/Heading',
  component: Heading,
  args: { children: 'Billing history' },
  argTypes: {
    ...typographyRows,
    size: control.size('md', [...TEXT_SIZES]),
    weight: control.weight('$bold'),
    as: control.as('h2'),
  },
} satisfies Meta<typeof Heading>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Sizes: Story = {
  render: (args) => (
    <Stack gap="$3">
      {TEXT_SIZES.map((size) => (
        <Heading key={size} size={size} {...args} />
      ))}
    </Stack>
  ),
}
