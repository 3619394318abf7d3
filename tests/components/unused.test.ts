// An app pays for the components that it imports, and for no other's styles or words.
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { bundle, using } from '../../scripts/bundle-size.js'

const dist = fileURLToPath(new URL('../../dist', import.meta.url))

/** Components that no other is built from, and the words that each says. */
const LEAVES = {
  AspectRatio: [],
  Blockquote: [],
  Breadcrumbs: [],
  CheckboxGroup: [],
  Collapsible: [],
  Container: [],
  ContextMenu: [],
  DataList: [],
  DateInput: [],
  Drawer: [],
  Fieldset: [],
  FileInput: ['Choose a file', 'is larger than'],
  HoverCard: [],
  Meter: [],
  NavLink: [],
  OtpField: ['Character {index}'],
  Pagination: ['Next page'],
  PasswordInput: ['Show password'],
  RadioCards: [],
  ScrollArea: [],
  Toolbar: [],
}

const THEIR_PARTS = 'ThemeProvider, Button, Checkbox, Dialog, Field, Input, Link, Menu, RadioGroup'

/** The leaves' words, and the names of their stable classes, that an app with these imports has. */
async function tracesIn(names) {
  const code = (await bundle(using(names, `${dist}/index.js`), dist)).join('')
  const hasPart = (name) =>
    new RegExp(`\\(\`${name.replace(/\B[A-Z]/g, '-$&').toLowerCase()}(-trigger)?\`,`).test(code)
  const words = Object.values(LEAVES).flat()
  return [...Object.keys(LEAVES).filter(hasPart), ...words.filter((word) => code.includes(word))]
}

test('an app has no trace of the components that it does not import', async () => {
  expect(await tracesIn(THEIR_PARTS)).toEqual([])
}, 60_000)

test('an app that imports them has every trace', async () => {
  const names = Object.keys(LEAVES)
  expect(await tracesIn(names.join())).toEqual([...names, ...Object.values(LEAVES).flat()])
}, 60_000)
