// What the page tests render on a server and hydrate: a whole document, or its content alone.
import { Box, Button, defineTheme, GlobalStyles, ThemeProvider, ThemeScope, useMode } from 'huetype'
import { Suspense, use, useEffect, useState } from 'react'

export const theme = defineTheme({
  colors: { primary: 'rgb(0, 0, 1)' },
  modes: {
    dark: { colors: { primary: 'rgb(0, 0, 2)' } },
    dim: { scheme: 'dark', colors: { primary: 'rgb(0, 0, 3)' } },
  },
})

function Controls() {
  const { resolvedMode, setMode } = useMode()
  const [clicks, setClicks] = useState(0)
  useEffect(() => void document.body.toggleAttribute('data-ready', true), [])
  return (
    <>
      <Button id="toggle" onClick={() => setMode('dim')}>
        {resolvedMode}
      </Button>
      <Box id="counter" css={{ order: clicks + 1 }} onClick={() => setClicks(clicks + 1)}>
        count
      </Box>
    </>
  )
}

function Late({ gate }) {
  if (gate) use(gate)
  return (
    <ThemeScope colors={{ primary: 'rgb(0, 0, 9)' }}>
      <Button id="late" css={{ order: 8 }} />
    </ThemeScope>
  )
}

/** What the server writes here, the browser does not, so React replaces the tree around it. */
const Mismatch = () =>
  typeof document === 'undefined' ? (
    <p>
      <GlobalStyles css={{ body: { flexGrow: 5 } }} />
    </p>
  ) : (
    <hr />
  )

export const Content = ({ nonce, gate, mismatch }) => (
  <ThemeProvider theme={theme} nonce={nonce}>
    <GlobalStyles css={{ body: { order: 4 } }} />
    <Controls />
    {mismatch && <Mismatch />}
    {/* React sends nothing while a boundary that is in no element is pending. */}
    <main>
      <Suspense fallback={<GlobalStyles css={{ body: { cursor: 'wait' } }} />}>
        <Late gate={gate} />
      </Suspense>
    </main>
  </ThemeProvider>
)

export const App = (props) => (
  <html lang="en">
    <head>
      <link rel="icon" href="data:," />
    </head>
    <body>
      <Content {...props} />
    </body>
  </html>
)
