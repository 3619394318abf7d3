import type { Meta, StoryObj } from '@storybook/react-vite'
import { Pagination } from 'huetype'
import * as control from '../controls.js'

/** The pages of a long list, as buttons, or with `href` as links. */
const meta = {
  title: 'Navigation/Pagination',
  component: Pagination,
  args: { count: 20, defaultPage: 8 },
  argTypes: {
    count: control.number('How many pages there are.'),
    page: control.listed('The open page, from 1, when you hold it yourself.', 'number'),
    defaultPage: control.listed('The page that is open at first.', 'number', '1'),
    onPageChange: control.listed(
      'Called with the page whose button was pressed.',
      '(page: number) => void',
    ),
    href: control.listed(
      'Makes the pages links: an address that holds `{page}`.',
      'string | (page: number) => string',
    ),
    linkAs: control.listed("A router's link.", 'ElementType', "'a'"),
    siblings: control.number('How many pages show on each side of the open one.', 1),
    disabled: control.flag('Blocks every page.'),
    color: control.color('$primary'),
    variant: control.variant('solid'),
    size: control.size(),
    ...control.restyling,
  },
} satisfies Meta<typeof Pagination>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Links: Story = {
  args: { href: '#page-{page}', page: 1, variant: 'outline', size: 'sm' },
}

export const Disabled: Story = { args: { disabled: true } }
