import type { Meta, StoryObj } from '@storybook/react-vite'
import { ScrollArea, Stack, Text } from 'huetype'
import { expect, waitFor } from 'storybook/test'
import * as control from '../controls.js'

const releases = (width?: string) => (
  <Stack gap="$2" css={{ width, padding: '$4' }}>
    {Array.from({ length: 24 }, (_, index) => (
      <Text key={index} size="sm" truncate>
        Version 2.{24 - index}, with faster pages, clearer errors and a smaller download
      </Text>
    ))}
  </Stack>
)

/** The bars come once the box has been measured. */
const showsBars = (count: number) => () =>
  waitFor(() =>
    expect(
      [...document.querySelectorAll('[data-bar] > *')].filter((thumb) =>
        thumb.checkVisibility({ visibilityProperty: true }),
      ),
    ).toHaveLength(count),
  )

/** A box that scrolls, with slim bars. It is a tab stop while it has more to show. */
const meta = {
  title: 'Layout/ScrollArea',
  component: ScrollArea,
  args: {
    'aria-label': 'Releases',
    css: {
      maxWidth: '20rem',
      maxHeight: '14rem',
      border: '1px solid $border',
      borderRadius: '$lg',
    },
  },
  argTypes: {
    color: control.color(undefined, 'The colour of its bars.'),
    size: control.size(),
    ...control.restyling,
  },
  render: (args) => <ScrollArea {...args}>{releases()}</ScrollArea>,
} satisfies Meta<typeof ScrollArea>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = { play: showsBars(1) }

export const BothWays: Story = {
  play: showsBars(2),
  args: { color: '$primary' },
  render: (args) => <ScrollArea {...args}>{releases('36rem')}</ScrollArea>,
}
