// What docs/theming.md says of a browser with no relative colours.
import { Button, defineTheme, ThemeProvider } from 'huetype'
import { createElement as h } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../../scripts/browser.js'
import { computed } from './serve.js'

const theme = defineTheme({
  colors: {
    background: '#fffffe',
    text: '#000001',
    border: '#dddddd',
    primary: '#0000aa',
    lemon: { default: '#ffff00', on: '#222200', soft: '#ffffcc', text: '#555500' },
  },
})

const CASES = [
  ['solid', '$primary', 'rgb(0, 0, 170)', 'rgb(255, 255, 254)'],
  ['soft', '$primary', 'rgb(221, 221, 221)', 'rgb(0, 0, 1)'],
  ['solid', '$lemon', 'rgb(255, 255, 0)', 'rgb(34, 34, 0)'],
  ['soft', '$lemon', 'rgb(255, 255, 204)', 'rgb(85, 85, 0)'],
]

test('with no relative colours, buttons have plain ones, or those that the theme names', async () => {
  const buttons = CASES.map(([variant, color], id) => h(Button, { variant, color, id: `b${id}` }))
  const html = renderToString(h(ThemeProvider, { theme }, ...buttons))
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  // With a keyword that it does not know, this browser reads the values as an old one does.
  await page.setContent(html.replaceAll('(from ', '(unknown '))

  for (const [id, [, , fill, label]] of CASES.entries()) {
    expect(await computed(page, `#b${id}`, 'backgroundColor')).toBe(fill)
    expect(await computed(page, `#b${id}`, 'color')).toBe(label)
  }
})
