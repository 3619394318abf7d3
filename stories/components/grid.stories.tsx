import type { Meta, StoryObj } from '@storybook/react-vite'
import { Grid } from 'huetype'
import * as control from '../controls.js'
import { layoutRows, tiles } from './_look/rows.js'

/** Lays its children out in columns. Each prop takes one value, or one per breakpoint. */
const meta = {
  title: 'Layout/Grid',
  component: Grid,
  args: { columns: 3 },
  argTypes: {
    columns: control.text('A number of equal columns, or a track list.', 'number | string', '1'),
    ...layoutRows,
  },
  render: (args) => <Grid {...args}>{tiles(6)}</Grid>,
} satisfies Meta<typeof Grid>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Tracks: Story = { args: { columns: '8rem 1fr' } }

export const Responsive: Story = { args: { columns: { '@initial': 1, '@sm': 2, '@lg': 6 } } }
