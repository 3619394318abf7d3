import type { Meta, StoryObj } from '@storybook/react-vite'
import { AspectRatio } from 'huetype'
import * as control from '../controls.js'
import { inColumn } from './_form/frames.js'

const HILLS = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 60"><path fill="#c6e8ff" d="M0 0h90v60H0z"/><circle cx="60" cy="22" r="7" fill="#ffc15e"/><path fill="#5bbd74" d="M0 60V44l28-20 24 20 12-8 26 16v8z"/></svg>')}`

/** A box that keeps its shape. Its child fills it, and a picture is cropped to fit. */
const meta = {
  title: 'Layout/AspectRatio',
  component: AspectRatio,
  decorators: [inColumn],
  args: { ratio: 16 / 9, css: { borderRadius: '$lg' } },
  argTypes: {
    ratio: control.number('Width over height.', 1),
    as: control.as('div'),
    ...control.restyling,
  },
  render: (args) => (
    <AspectRatio {...args}>
      <img src={HILLS} alt="Hills under the sun" />
    </AspectRatio>
  ),
} satisfies Meta<typeof AspectRatio>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Square: Story = { args: { ratio: 1 } }
