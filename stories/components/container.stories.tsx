import type { Meta, StoryObj } from '@storybook/react-vite'
import { Card, Container } from 'huetype'
import * as control from '../controls.js'

/** The column of a page: centred, of a limited width, with a gutter on each side. */
const meta = {
  title: 'Layout/Container',
  component: Container,
  argTypes: {
    size: control.size('lg', ['sm', 'md', 'lg', 'xl']),
    as: control.as('div'),
    ...control.restyling,
  },
  render: (args) => (
    <Container {...args}>
      <Card>The page</Card>
    </Container>
  ),
} satisfies Meta<typeof Container>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Small: Story = { args: { size: 'sm' } }
