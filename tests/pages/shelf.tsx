// A page with two equal scopes. The compiler refuses one of its styles, and so shows when it runs.
import { Box, Button, ThemeProvider, ThemeScope } from 'huetype'
import { useEffect, useState } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { theme } from './app.js'

const Scoped = ({ id, onClick }) => (
  <ThemeScope colors={{ primary: 'rgb(0, 0, 9)' }}>
    <Button id={id} onClick={onClick} />
  </ThemeScope>
)

export function Shelf() {
  const [isTaken, setTaken] = useState(false)
  useEffect(() => void document.body.toggleAttribute('data-ready', true), [])
  return (
    <html lang="en">
      <head>
        <link rel="icon" href="data:," />
      </head>
      <body>
        <ThemeProvider theme={theme}>
          <Box id="box" css={{ order: isTaken ? 2 : 1, content: '"a' }} />
          {!isTaken && <Scoped id="first" onClick={() => setTaken(true)} />}
          <Scoped id="second" />
        </ThemeProvider>
      </body>
    </html>
  )
}

if (typeof document === 'object') {
  globalThis.servedSheets = [...document.styleSheets]
  hydrateRoot(document, <Shelf />)
}
