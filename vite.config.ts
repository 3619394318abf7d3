import { storybookTest } from '@storybook/addon-vitest/vitest-plugin'
import react from '@vitejs/plugin-react'
import { playwright } from '@vitest/browser-playwright'
import { defineConfig, type Plugin } from 'vitest/config'
import { launchOptions } from './scripts/browser.js'
import { sourceAliases } from './scripts/serve.js'

/** Set by scripts/test-oldest-react.js. */
const { REACT_MODULES } = process.env
const otherReact = REACT_MODULES
  ? [{ find: /^(react(?:-dom)?)(?=$|\/)/, replacement: `${REACT_MODULES}/$1` }]
  : []

const browser = async () => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  viewport: { width: 1280, height: 800 },
  provider: playwright({ launchOptions: await launchOptions() }),
  instances: [{ browser: 'chromium' as const }],
})

/**
 * Every test file has a new page, which would fetch each of the package's modules on its own. So a
 * single run bundles them first. That bundle follows no edit, so a run that watches does without.
 */
const bundled = process.argv.includes('run') && {
  include: ['huetype', 'huetype/tokens', 'huetype/stitches', 'huetype/storybook'],
  force: true,
}

/** The two story projects would share one cache, and one would empty it under the other. */
const ownCache = (mode: string): Plugin => ({
  name: 'own-cache',
  enforce: 'post',
  config: ({ cacheDir }) => ({ cacheDir: `${cacheDir}-${mode}` }),
})

const stories = async (mode: string) => ({
  extends: true as const,
  plugins: [storybookTest(), ownCache(mode)],
  define: { 'import.meta.env.VITE_STORY_MODE': JSON.stringify(mode) },
  test: { name: `stories-${mode}`, isolate: false, browser: await browser() },
})

export default defineConfig(async () => ({
  cacheDir: process.env.VITE_CACHE_DIR,
  plugins: [react()],
  resolve: { alias: [...sourceAliases, ...otherReact] },
  test: {
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true as const,
        test: {
          name: 'node',
          include: ['tests/**/*.test.ts'],
          exclude: ['**/node_modules/**', 'tests/apps/**'],
        },
      },
      {
        extends: true as const,
        // Found late, a dependency makes Vite reload the page in the middle of a test.
        optimizeDeps: { entries: ['src/index.ts', 'tests/**/*.test.tsx'], ...bundled },
        test: {
          name: 'browser',
          include: ['tests/**/*.test.tsx'],
          exclude: ['**/node_modules/**', 'tests/apps/**'],
          setupFiles: ['tests/browser-setup.ts'],
          browser: await browser(),
        },
      },
      await stories('light'),
      ...(process.env.THOROUGH ? [await stories('dark')] : []),
    ],
  },
}))
