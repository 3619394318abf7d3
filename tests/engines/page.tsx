// The one page that each engine loads.
import { createStage, settle } from '../../scripts/stage.jsx'
import { runCase } from './cascade.js'
import { snapshot } from './snapshot.js'

const stage = createStage(import.meta.glob('../../stories/**/*.stories.tsx', { eager: true }))

// `system-ui` is another font in each engine, and hinting changes its widths.
document.head.appendChild(document.createElement('style')).textContent = `
  :root { --font-family-sans: 'DejaVu Sans', Arial; --font-family-mono: 'DejaVu Sans Mono', Courier }
  * { text-rendering: geometricPrecision !important }`

Object.assign(globalThis, { listStories: stage.list, runCase, snapshot })

globalThis.measureStory = async (story) => {
  await stage.show({ ...story, globals: { mode: 'light' }, play: true })
  const light = snapshot()
  document.documentElement.dataset.mode = 'dark'
  await settle()
  const dark = snapshot({ paintOnly: true })
  document.documentElement.dataset.mode = 'light'
  return { light, dark }
}
