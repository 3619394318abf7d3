// Renders a module under both imports, each in a document of its own, and lists what differs.
import { createStitches as theirs } from '@stitches/react'
import { createStitches as ours } from 'huetype/stitches'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

const WIDTHS = [400, 750, 1000]

let made = 0

/** A page that shows `module`. Stitches reuses an instance whose config it has seen, so each is new. */
export function mount(module, createStitches = ours) {
  const frame = document.body.appendChild(document.createElement('iframe'))
  frame.style.cssText = 'position:fixed;inset:0;border:0;width:1000px;height:600px'
  const page = frame.contentDocument
  const create = (config = {}) =>
    createStitches({ ...config, root: page, media: { ...config.media, [`n${made++}`]: 'all' } })
  const container = page.body.appendChild(page.createElement('main'))
  const root = createRoot(container)
  const render = (ui) => flushSync(() => root.render(ui))
  render(module(create))
  return {
    frame,
    page,
    render,
    elements: () => [...container.querySelectorAll('*')],
    remove: () => (root.unmount(), frame.remove()),
  }
}

function record(values, setting, elements) {
  elements.forEach((element, index) => {
    const at = `${setting}, <${element.localName}> ${index}`
    values[`${at}: attributes`] = element.getAttributeNames().sort().join()
    // The names of keyframes differ, as those of classes do.
    const steps = element.getAnimations().map(({ effect }) => effect.getKeyframes())
    values[`${at}: keyframes`] = JSON.stringify(steps)
    for (const pseudo of ['', '::before']) {
      const style = element.ownerDocument.defaultView.getComputedStyle(element, pseudo)
      if (pseudo && /none|normal/.test(style.content)) continue
      for (const name of style) {
        if (name.startsWith('--') || name === 'animation-name') continue
        values[`${at}${pseudo}: ${name}`] = style.getPropertyValue(name)
      }
    }
  })
}

async function valuesUnder(createStitches, module, hover) {
  const { frame, elements, remove } = mount(module, createStitches)
  const values = {}
  for (const width of WIDTHS) {
    frame.style.width = `${width}px`
    frame.getBoundingClientRect()
    record(values, `${width}px`, elements())
  }
  for (const [index, element] of elements().entries()) {
    element.focus()
    await hover?.(element)
    record(values, `on ${index}`, elements())
  }
  remove()
  return values
}

/** `hover` moves the pointer onto an element, where the driver can. */
export async function compare(module, hover?) {
  const expected = await valuesUnder(theirs, module, hover)
  const found = await valuesUnder(ours, module, hover)
  const names = Object.keys({ ...expected, ...found })
  const differences = names
    .filter((name) => expected[name] !== found[name])
    .map((name) => `${name} is ${found[name]}, not ${expected[name]}`)
  return { compared: names.length, differences: differences.slice(0, 8) }
}
