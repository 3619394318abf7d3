import type { Meta, StoryObj } from '@storybook/react-vite'
import { Stack } from 'huetype'
import * as control from '../controls.js'
import { layoutRows, tiles } from './_look/rows.js'

/** Lays its children out in a column or a row. Each prop takes one value, or one per breakpoint. */
const meta = {
  title: 'Layout/Stack',
  component: Stack,

  argTypes: {
    direction: control.choice(
      'The main axis.',
      ['column', 'row', 'column-reverse', 'row-reverse'],
      'column',
    ),
    wrap: control.flag('Lets children flow onto further lines.'),
    ...layoutRows,
  },
  render: (args) => <Stack {...args}>{tiles(3)}</Stack>,
} satisfies Meta<typeof Stack>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Row: Story = { args: { direction: 'row', justify: 'between' } }

export const Responsive: Story = { args: { direction: { '@initial': 'column', '@md': 'row' } } }
