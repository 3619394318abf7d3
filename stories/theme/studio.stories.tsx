import type { Meta, StoryObj } from '@storybook/react-vite'
import { ThemeStudio as Studio } from 'huetype/storybook'

const meta: Meta = {
  title: 'Theme studio',
  tags: ['!autodocs'],
  parameters: { layout: 'fullscreen', options: { showPanel: false } },
}

export default meta

export const ThemeStudio: StoryObj = { name: 'Theme studio', render: () => <Studio /> }
