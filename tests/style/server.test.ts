import { Box, Button, defaultTheme, styled, ThemeProvider } from 'huetype'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { createElement as h, Suspense, use } from 'react'
import { renderToReadableStream, renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'

const count = (text, part) => text.split(part).length - 1

test('two overlapping requests each get exactly their own CSS', async () => {
  const Late = ({ gate, order }) => (use(gate), h(Box, { css: { order } }))
  async function request(first, second) {
    let open
    const gate = new Promise((resolve) => (open = resolve))
    const late = h(Suspense, null, h(Late, { gate, order: second }))
    const stream = await renderToReadableStream(h(Box, { css: { order: first } }, late))
    return { open, html: new Response(stream).text() }
  }
  const [a, b] = [await request(101, 102), await request(201, 202)]
  b.open()
  a.open()
  expect((await a.html).match(/order:\d+/g)).toEqual(['order:101', 'order:102'])
  expect((await b.html).match(/order:\d+/g)).toEqual(['order:201', 'order:202'])
})

test('a rule is sent once however many elements use it, and again to the next request', () => {
  const Note = styled('p', { tabSize: 17 })
  const page = () => renderToString([1, 2, 3].map((key) => h(Note, { key })))
  expect(count(page(), 'tab-size:17')).toBe(1)
  expect(page()).toBe(page())
})

test('a page is the same whatever was rendered before it', () => {
  const page = () =>
    renderToString(h(ThemeProvider, { theme: defaultTheme }, h(Button, { size: 'sm' }, 'Save')))
  const first = page()
  renderToString(h(Button, { size: { '@md': 'lg' }, color: '$red', variant: 'ghost' }))
  expect(page()).toBe(first)
})

test('20,000 distinct css props and variant values never hold 10 MB', () => {
  setFlagsFromString('--expose-gc')
  const collect = runInNewContext('gc')
  const heap = () => (collect(), process.memoryUsage().heapUsed)
  const Sized = styled('p', { variants: { size: { sm: { order: 1 } } } })
  const start = heap()
  let most = 0
  for (let width = 0; width < 20_000; width++) {
    renderToString(h(Sized, { css: { width, color: '$primary' }, size: width }))
    // A cache is emptied when it is full, so the last reading alone could be a lucky one.
    if (width % 1111 === 0) most = Math.max(most, heap() - start)
  }
  expect(most).toBeLessThan(10e6)
})
