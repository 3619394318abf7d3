// What a server sends for the smallest page, and for each further colour on it.
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { dist } from './build.js'

process.env.NODE_ENV = 'production'
const { createElement } = await import('react')
const { renderToString } = await import('react-dom/server')
const { Button, defineTheme, ThemeProvider } = await import(pathToFileURL(`${dist}/index.js`).href)

const theme = defineTheme({ colors: { primary: '#3b5bdb' } })
const pageWith = (...colors) =>
  renderToString(
    createElement(
      ThemeProvider,
      { theme },
      ...colors.map((color) => createElement(Button, { color }, 'Save')),
    ),
  )
const sheetsIn = (html) => html.match(/<style.*?<\/style>/gs).join('').length

const page = pageWith(undefined)
console.log(
  `A page with one Button: ${page.length} bytes of HTML, ${gzipSync(page).length} in gzip`,
)
const further = sheetsIn(pageWith('$error', '$secondary')) - sheetsIn(pageWith('$error'))
console.log(`A further colour: ${further} bytes of CSS`)
