import type { Meta, StoryObj } from '@storybook/react-vite'
import { Blockquote } from 'huetype'
import * as control from '../controls.js'

/** A quotation beside a line. A `footer` in it names the source. */
const meta = {
  title: 'Typography/Blockquote',
  component: Blockquote,
  argTypes: {
    color: control.color('$primary', 'The colour of its line.'),
    size: control.choice('Without it, that of the text around it.', ['xs', 'sm', 'md', 'lg', 'xl']),
    weight: control.weight(),
    ...control.restyling,
  },
  render: (args) => (
    <Blockquote {...args}>
      <p>A wrong token does not compile, and any colour is readable.</p>
      <footer>The manual</footer>
    </Blockquote>
  ),
} satisfies Meta<typeof Blockquote>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Large: Story = { args: { size: 'xl', color: '$warning' } }
