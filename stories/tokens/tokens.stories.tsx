import type { Meta, StoryObj } from '@storybook/react-vite'
import { TokenPages } from 'huetype/storybook'

const meta = {
  title: 'Tokens',
  component: TokenPages,
  tags: ['!autodocs', 'page'],
  parameters: { layout: 'fullscreen' },
} satisfies Meta<typeof TokenPages>

export default meta
type Story = StoryObj<typeof meta>

export const Tokens: Story = {}

// The rest are tests, and are left out of the sidebar.

const inOrchard = { globals: { theme: 'orchard' } }

export const Aliases: Story = { ...inOrchard, tags: ['!dev'] }
export const Type: Story = { ...inOrchard, tags: ['!dev'], args: { defaultPage: 'type' } }
export const Space: Story = { ...inOrchard, tags: ['!dev'], args: { defaultPage: 'space' } }
export const Shape: Story = { ...inOrchard, tags: ['!dev'], args: { defaultPage: 'shape' } }
export const Effects: Story = { ...inOrchard, tags: ['!dev'], args: { defaultPage: 'effects' } }
export const Motion: Story = { ...inOrchard, tags: ['!dev'], args: { defaultPage: 'motion' } }
