import type { Meta, StoryObj } from '@storybook/react-vite'
import { Breadcrumbs } from 'huetype'
import * as control from '../controls.js'

/** The way to this page. An `Item` is a link, and takes `current`, and a router's link with `as`. */
const meta: Meta<Breadcrumbs.RootProps> = {
  title: 'Navigation/Breadcrumbs',
  argTypes: {
    separator: control.choice('The sign between two items.', ['chevron', 'slash'], 'chevron'),
    color: control.color(undefined, 'The colour of its links.'),
    size: control.size(),
    ...control.restyling,
  },
  render: (args) => (
    <Breadcrumbs.Root {...args}>
      {['Store', 'Orders'].map((page) => (
        <Breadcrumbs.Item key={page} href={`#${page}`} target="_self">
          {page}
        </Breadcrumbs.Item>
      ))}
      <Breadcrumbs.Item current>Order 4096</Breadcrumbs.Item>
    </Breadcrumbs.Root>
  ),
}

export default meta
type Story = StoryObj<Breadcrumbs.RootProps>

export const Default: Story = {}

export const Slashes: Story = { args: { separator: 'slash', color: '$primary' } }
