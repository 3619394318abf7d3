import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import * as library from 'library'
import { buttons } from './buttons.js'
import { page } from './workload.jsx'

const controls = {}
const root = createRoot(/** @type {Element} */ (document.querySelector('main')))
const show = (children) => root.render(page(library, children, controls))

/** Script, style and layout, in milliseconds. Transitions then end, outside the time. */
async function timed(work) {
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done, 20)))
  const start = performance.now()
  flushSync(work)
  document.body.getBoundingClientRect()
  const time = performance.now() - start
  for (const animation of document.getAnimations()) animation.cancel()
  return time
}

const look = () =>
  [...document.querySelectorAll('button')]
    .slice(0, 20)
    .map((button) => getComputedStyle(button).color + getComputedStyle(button).backgroundColor)
    .join()

globalThis.round = async (count) => {
  await timed(() => show(null))
  await timed(() => controls.setMode('light'))
  const mount = await timed(() => show(buttons(library, count)))
  const rerender = await timed(() => show(buttons(library, count, 1)))
  const light = look()
  const mode = await timed(() => controls.setMode('dark'))
  if (look() === light) throw new Error('The mode switch changed no colour.')
  return { mount, rerender, mode }
}
