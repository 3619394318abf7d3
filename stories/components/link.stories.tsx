import type { Meta, StoryObj } from '@storybook/react-vite'
import { Link, Text } from 'huetype'
import * as control from '../controls.js'

/** A link in the size of the text around it. `as` takes a router's link. */
const meta = {
  title: 'Navigation/Link',
  component: Link,
  args: { children: 'the billing guide', href: '#billing' },
  argTypes: {
    children: control.text('The text.', 'ReactNode'),
    href: control.text('Where it leads.'),
    color: control.color('$primary'),
    underline: control.choice('Within text, keep `always`.', ['always', 'hover'], 'always'),
    size: control.choice('Without it, the size is inherited.', ['xs', 'sm', 'md', 'lg', 'xl']),
    weight: control.weight(),
    as: control.as('a'),
    ...control.restyling,
  },
} satisfies Meta<typeof Link>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {
  render: (args) => (
    <Text as="p">
      Read <Link {...args} /> before you change your plan.
    </Text>
  ),
}

export const Alone: Story = { args: { children: 'Forgot your password?', underline: 'hover' } }
