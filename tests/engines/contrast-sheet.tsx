// The contrast measurement of buttons as a page, for browsers that Vitest does not drive.
import { Button, defaultTheme, ThemeProvider } from 'huetype'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { seededColors } from '../contrast/colors.js'
import { edgeProbe, everyText, measure } from '../contrast/measure.js'

flushSync(() =>
  createRoot(document.querySelector('main')).render(
    <ThemeProvider theme={defaultTheme}>
      {['solid', 'soft', 'outline', 'ghost'].map((variant) => (
        <Button key={variant} variant={variant}>
          {variant}
        </Button>
      ))}
    </ThemeProvider>,
  ),
)

const [solid, , outline, ghost] = document.querySelectorAll('button')
const probes = [
  ...everyText(),
  edgeProbe('solid edge', solid),
  edgeProbe('outline edge', outline),
  edgeProbe('focus ring', ghost, 'outline-color'),
]
globalThis.measureSheet = () => measure(probes, seededColors(500))
