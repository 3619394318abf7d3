// Runs in the page. Layers rank by first mention in a document, so each case has a new one.
import { defaultTheme, ThemeProvider } from 'huetype'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { CASES } from './cascade-cases.js'

export async function runCase({ name, place }) {
  const { page = '', layers, ui, expected } = CASES[name]
  const frame = Object.assign(document.createElement('iframe'), { width: 1000 })
  // React puts its sheets after any that has a precedence, and else at the start of the head.
  const precedence = place === 'before' ? 'data-precedence="page"' : ''
  frame.srcdoc = `<!doctype html><style ${precedence}>${page}</style><main></main>`
  await new Promise((loaded) => document.body.append(Object.assign(frame, { onload: loaded })))

  const root = createRoot(frame.contentDocument.querySelector('main'))
  flushSync(() =>
    root.render(
      <ThemeProvider theme={defaultTheme} mode="light" layers={layers}>
        {ui}
      </ThemeProvider>,
    ),
  )
  const style = getComputedStyle(frame.contentDocument.querySelector('#probe'))
  const found = Object.fromEntries(Object.keys(expected).map((key) => [key, style[key]]))
  root.unmount()
  frame.remove()
  return found
}
