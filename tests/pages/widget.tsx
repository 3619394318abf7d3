// A widget with its own copy of React and of huetype. Its address gives its name and colour.
import { Button, ThemeProvider, ThemeScope, useMode } from 'huetype'
import { createRoot } from 'react-dom/client'
import { theme } from './app.js'

const { id, color } = Object.fromEntries(new URL(import.meta.url).searchParams)

function Toggle() {
  const { resolvedMode, setMode } = useMode()
  return (
    <Button id={id} onClick={() => setMode('dim')}>
      {resolvedMode}
    </Button>
  )
}

const root = createRoot(document.body.appendChild(document.createElement('div')))
root.render(
  <ThemeProvider theme={theme}>
    <ThemeScope colors={{ primary: color }}>
      <Toggle />
    </ThemeScope>
  </ThemeProvider>,
)
addEventListener(`remove-${id}`, () => root.unmount())
