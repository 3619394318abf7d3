// The most heap that a server keeps as it renders distinct `css` props. Needs `node --expose-gc`.
import { pathToFileURL } from 'node:url'
import { dist } from './build.js'

process.env.NODE_ENV = 'production'
const { createElement } = await import('react')
const { renderToString } = await import('react-dom/server')
const { Box } = await import(pathToFileURL(`${dist}/index.js`).href)
const { styled } = await import('@stitches/react')

// The caches fill and empty, so a few samples could all fall just after they have emptied.
const SAMPLE_EVERY = 250

function heap() {
  if (!globalThis.gc) throw new Error('Run this with `node --expose-gc`.')
  globalThis.gc()
  return process.memoryUsage().heapUsed / 1e6
}

function keptBy(Component) {
  const render = (width) =>
    renderToString(createElement(Component, { css: { width, color: '$primary', padding: '$2' } }))
  render(0)
  const start = heap()
  const kept = {}
  let most = start
  for (let count = 1; count <= 100_000; count++) {
    render(count)
    if (count % SAMPLE_EVERY === 0) most = Math.max(most, heap())
    if (count % 20_000 === 0) kept[count] = +(most - start).toFixed(1)
  }
  return kept
}

console.log('The most heap kept, up to this many distinct css props, in MB')
console.table({ huetype: keptBy(Box), stitches: keptBy(styled('div', {})) })
