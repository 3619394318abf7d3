import type { Meta, StoryObj } from '@storybook/react-vite'
import { Button, Card, Skeleton, Stack } from 'huetype'
import * as control from '../controls.js'

/**
 * Holds the place of content that is loading: a line, a given size, or the size of its children.
 * Screen readers and the keyboard pass it by.
 */
const meta = {
  title: 'Feedback/Skeleton',
  component: Skeleton,
  argTypes: {
    loading: control.flag('When false, the children show.', true),
    width: control.text('A length or a space token.', 'SpaceToken | CssLength'),
    height: control.text('A length or a space token.', 'SpaceToken | CssLength'),
    as: control.as('span'),
    ...control.restyling,
  },
} satisfies Meta<typeof Skeleton>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {
  render: (args) => (
    <Card aria-busy css={{ maxWidth: '24rem' }}>
      <Stack gap="$3">
        <Skeleton width="40%" {...args} />
        <Skeleton {...args} />
        <Skeleton {...args} />
      </Stack>
    </Card>
  ),
}

export const AroundContent: Story = {
  render: (args) => (
    <Skeleton {...args}>
      <Button>Save changes</Button>
    </Skeleton>
  ),
}
