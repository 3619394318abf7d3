import type { StorybookConfig } from '@storybook/react-vite'
import { mergeConfig } from 'vite'

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.mdx', '../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
  // Docgen cannot see through generic call signatures; stories/controls.ts describes props instead.
  typescript: { reactDocgen: false },
  viteFinal(vite) {
    const replacement = process.env.STORYBOOK_THEME_FILE
    if (!replacement) return vite
    const alias = [{ find: './given-theme.js', replacement }]
    // The file may lie in a project that has its own React.
    return mergeConfig(vite, { resolve: { alias, dedupe: ['react', 'react-dom'] } })
  },
}

export default config
