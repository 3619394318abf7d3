import type { Preview } from '@storybook/react-vite'
import { huetypePreview } from 'huetype/storybook'
import { Docs } from './docs.js'
import { nameComponents } from './names.js'
import { withStockColors } from './stock-colors.js'
import { components, themes } from './themes.js'

nameComponents()

// The story tests run once in each mode.
const huetype = huetypePreview({ themes, components, mode: import.meta.env.VITE_STORY_MODE })

const preview: Preview = {
  ...huetype,
  decorators: [withStockColors, ...huetype.decorators],
  tags: ['autodocs'],
  parameters: {
    a11y: { test: 'error', context: 'body' },
    backgrounds: { disable: true },
    controls: { expanded: true },
    docs: { container: Docs, codePanel: true },
    options: {
      storySort: {
        method: 'alphabetical',
        order: [
          'Introduction',
          'All components',
          'Tokens',
          'Theme studio',
          'Guides',
          ['styled', 'Tones', 'Modes', 'ThemeScope', 'createSystem'],
          'Examples',
          'Actions',
          'Forms',
          'Navigation',
          'Overlays',
          'Feedback',
          'Data',
          'Layout',
          'Typography',
        ],
      },
    },
  },
}

export default preview
