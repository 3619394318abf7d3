import type { Meta, StoryObj } from '@storybook/react-vite'
import { NavLink, Stack } from 'huetype'
import * as control from '../controls.js'
import { Icon } from '../examples/admin-icons.js'

/** A link in a side bar or a header, which shows when its page is open. */
const meta = {
  title: 'Navigation/NavLink',
  component: NavLink,
  args: { href: '#page', target: '_self' },
  argTypes: {
    current: control.flag('Marks the link to this page.'),
    start: control.listed('An icon before the text.', 'ReactNode'),
    end: control.listed('A count or a badge at the far end.', 'ReactNode'),
    disabled: control.flag('Keeps it from being followed.'),
    color: control.color('$primary'),
    variant: control.variant('soft', ['soft', 'solid']),
    size: control.size(),
    as: control.as('a'),
    ...control.restyling,
  },
  render: (args) => (
    <Stack as="nav" gap="2px" css={{ maxWidth: '15rem' }}>
      <NavLink start={<Icon name="home" />} {...args}>
        Home
      </NavLink>
      <NavLink start={<Icon name="inbox" />} end={12} current {...args}>
        Orders
      </NavLink>
      <NavLink start={<Icon name="chart" />} disabled {...args}>
        Reports
      </NavLink>
    </Stack>
  ),
} satisfies Meta<typeof NavLink>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Solid: Story = { args: { variant: 'solid' } }

export const InAHeader: Story = {
  render: (args) => (
    <Stack as="nav" direction="row" gap="$1">
      {['Home', 'Orders', 'Reports'].map((page) => (
        <NavLink key={page} current={page === 'Home'} {...args}>
          {page}
        </NavLink>
      ))}
    </Stack>
  ),
}
