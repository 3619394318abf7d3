import type { Meta, StoryObj } from '@storybook/react-vite'
import { IconButton, Stack } from 'huetype'
import * as control from '../controls.js'
import { eachSize, inColumn } from './_form/frames.js'
import * as row from './_form/rows.js'

const searchIcon = (
  <svg aria-hidden viewBox="0 0 16 16" fill="none" stroke="currentColor" strokeWidth={1.6}>
    <circle cx={7} cy={7} r={4.5} />
    <path d="M10.5 10.5L14 14" strokeLinecap="round" />
  </svg>
)

/** A square `Button` that holds one icon. Without an `aria-label` it does not compile. */
const meta = {
  title: 'Actions/IconButton',
  component: IconButton,
  decorators: [inColumn],
  args: { 'aria-label': 'Search', children: searchIcon },
  argTypes: {
    'aria-label': control.text('What the button does. Required.'),
    children: control.listed('The icon.', 'ReactNode'),
    variant: control.variant('solid'),
    loading: control.flag('Shows a spinner, keeps focus, and blocks clicks.'),
    disabled: control.flag('Also works on a link.'),
    as: control.as('button'),
    ...row.look,
  },
} satisfies Meta<typeof IconButton>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Sizes: Story = {
  render: (args) => eachSize((size) => <IconButton size={size} {...args} />),
}

export const Variants: Story = {
  render: (args) => (
    <Stack direction="row" gap="$3">
      {control.VARIANTS.map((variant) => (
        <IconButton key={variant} variant={variant} {...args} />
      ))}
    </Stack>
  ),
}

export const Loading: Story = { args: { loading: true } }

export const Disabled: Story = { args: { disabled: true } }
