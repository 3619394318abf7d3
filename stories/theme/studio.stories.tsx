import type { Meta, StoryObj } from '@storybook/react-vite'
import { ThemeStudio as Studio } from 'huetype/storybook'

const meta: Meta = {
  title: 'Theme studio',
  tags: ['!autodocs', 'page'],
  parameters: { layout: 'fullscreen' },
}

export default meta

export const ThemeStudio: StoryObj = { name: 'Theme studio', render: () => <Studio /> }
