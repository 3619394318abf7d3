import type { Preview } from '@storybook/react-vite'
import { huetypePreview } from 'huetype/storybook'
import { pickColorsBySwatch } from './color-control.js'
import { Docs } from './docs.js'
import { snippetOf, type Drawn } from './snippets/index.js'
import { withStockColors } from './stock-colors.js'
import { components, themes } from './themes.js'

pickColorsBySwatch()

// The story tests run once in each mode.
const huetype = huetypePreview({ themes, components, mode: import.meta.env.VITE_STORY_MODE })

/** Only a story with a docs page shows its code; a whole screen's is in `stories/examples`. */
const transform = (code: string, story: Drawn & { tags: string[] }) =>
  story.tags.includes('autodocs') ? snippetOf(story) : code

const preview: Preview = {
  ...huetype,
  decorators: [withStockColors, ...huetype.decorators],
  tags: ['autodocs'],
  parameters: {
    a11y: { test: 'error', context: 'body' },
    backgrounds: { disable: true },
    controls: { expanded: true },
    docs: { container: Docs, source: { type: 'dynamic', language: 'tsx', transform } },
    options: {
      // Storybook reads this as text, so it cannot import the list in stories/groups.ts.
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
