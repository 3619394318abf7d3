// Measures what an app ships for each use of the built package, and fails past a budget.
import { fileURLToPath } from 'node:url'
import { bundle, gzipBytes, using } from './bundle-size.js'

const dist = process.env.HUETYPE_DIST ?? fileURLToPath(new URL('../dist', import.meta.url))

/** Budgets are in bytes of gzip, with React external. */
const CASES = [
  { from: 'index', names: 'ThemeProvider, defaultTheme, Button', budget: 14_000 },
  {
    from: 'index',
    names: 'ThemeProvider, defaultTheme, Button, Card, Input, Dialog, Tabs',
    budget: 44_000,
  },
  { from: 'tokens/index', names: 'defineTheme, themeCss', budget: 5_000 },
]

for (const { from, names, budget } of CASES) {
  const bytes = gzipBytes(await bundle(using(names, `${dist}/${from}.js`), dist))
  console.log(`${bytes > budget ? 'OVER' : 'ok  '} ${bytes} of ${budget} bytes: ${names}`)
  if (bytes > budget) process.exitCode = 1
}
