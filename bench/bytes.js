// Gzipped JavaScript and CSS for a provider with a button, and for those with four more components.
import { fileURLToPath } from 'node:url'
import { bundle, gzipBytes, using } from '../scripts/bundle-size.js'
import { dist, optionsFor } from './build.js'
import { ENGINES } from './rounds.js'

const sheets = (folder, names) =>
  names
    .split(' ')
    .map((name) => `import '${folder}/${name}.css'\n`)
    .join('')
const mantineSheets = (names) => sheets('@mantine/core/styles', names)

/** Chakra's documented way to a smaller bundle: a system with only the recipes in use. */
const CHAKRA = '@chakra-ui/react'

// Each peer in its smallest documented set-up: what the first case needs, then what the second adds.
const LIBRARIES = {
  huetype: [
    using('ThemeProvider, defaultTheme, Button', `${dist}/index.js`),
    using('Card, Input, Dialog, Tabs', `${dist}/index.js`),
  ],
  radix: [
    using('Theme, Button', '@radix-ui/themes') +
      sheets('@radix-ui/themes', 'tokens/base tokens/colors/indigo tokens/colors/slate components'),
    using('Card, TextField, Dialog, Tabs', '@radix-ui/themes'),
  ],
  mantine: [
    using('MantineProvider, Button', '@mantine/core') +
      mantineSheets('baseline default-css-variables global UnstyledButton Button'),
    using('Card, Input, Modal, Tabs', '@mantine/core') +
      mantineSheets('Paper Card Input Overlay CloseButton ModalBase Modal Tabs'),
  ],
  chakra: [
    using('ChakraProvider, createSystem, defaultBaseConfig, Button', CHAKRA) +
      using('buttonRecipe, tokens, semanticTokens', `${CHAKRA}/theme`),
    using('Card, Input, Dialog, Tabs', CHAKRA) +
      using('cardSlotRecipe, inputRecipe, dialogSlotRecipe, tabsSlotRecipe', `${CHAKRA}/theme`),
  ],
  mui: [
    using('ThemeProvider, createTheme, Button', '@mui/material'),
    using('Card, OutlinedInput, Dialog, DialogTitle, Tabs, Tab', '@mui/material'),
  ],
  ...Object.fromEntries(ENGINES.map((name) => [name, [using('Provider, button', 'library')]])),
}

const root = fileURLToPath(new URL('.', import.meta.url)).slice(0, -1)
const kB = async (name, source) =>
  +(gzipBytes(await bundle(source, root, optionsFor(name))) / 1000).toFixed(1)

const rows = {}
for (const [name, [small, more]] of Object.entries(LIBRARIES)) {
  rows[name] = { 'provider + Button': await kB(name, small) }
  if (more) rows[name]['+ Card, Input, Dialog, Tabs'] = await kB(name, small + more)
}
console.log('Gzipped JavaScript and CSS, React external, in kB')
console.table(rows)
