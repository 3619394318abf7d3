import { expect, test } from 'vitest'
import { color, load, loadOne } from './sources.js'

const [white, black] = [
  { r: 1, g: 1, b: 1, a: 1 },
  { r: 0, g: 0, b: 0, a: 1 },
]
const alias = (id) => ({ type: 'VARIABLE_ALIAS', id })
const variable = (id, name, variableCollectionId, valuesByMode, more = {}) => ({
  id,
  name,
  variableCollectionId,
  resolvedType: 'COLOR',
  valuesByMode,
  ...more,
})
const collection = (id, name, modes, more = {}) => ({
  id,
  name,
  modes: Object.entries(modes).map(([modeId, label]) => ({ modeId, name: label })),
  ...more,
})
const byId = (list) => Object.fromEntries(list.map((item) => [item.id, item]))
const rest = (collections, variables) => ({
  status: 200,
  meta: { variableCollections: byId(collections), variables: byId(variables) },
})

const grays = [
  variable('w', 'gray/0', 'p', { m: white }),
  variable('b', 'gray/900', 'p', { m: black }),
]
const page = variable('x', 'page / fill', 's', { l: alias('w'), d: alias('b') })
const tree = (hex0, hex900) => ({ gray: { 0: color(hex0), 900: color(hex900) } })
const fill = (value, more?) => ({ page: { fill: color(value, more) } })
const native = (mode, tokens) => ({ ...tokens, $extensions: { 'com.figma.modeName': mode } })
const copied = (hex, targetVariableName) =>
  fill(hex, { $extensions: { 'com.figma.aliasData': { targetVariableName } } })
const listed = (name, value, isAlias = false) => ({ name, type: 'color', isAlias, value })
const named = (name) => [listed('page/fill', { collection: 'Palette', name }, true)]
const parts = {
  'Palette.Value.tokens.json': tree('#ffffff', '#000000'),
  'Roles.Light.tokens.json': fill('{gray.0}'),
  'Roles.Dark.tokens.json': fill('{gray.900}'),
}
const bundled = (heading) =>
  Object.entries(parts)
    .map(([name, body]) => heading(name) + JSON.stringify(body))
    .join('\n')

test.each(
  Object.entries({
    'the REST payload': {
      'variables.json': rest(
        [
          collection('p', 'Palette', { m: 'Value' }),
          collection('s', 'Roles', { d: 'Dark', l: 'Light' }, { defaultModeId: 'd' }),
        ],
        [...grays, page],
      ),
    },
    'a file for each collection': {
      'Palette.json': { name: 'Palette', modes: { m: 'Value' }, variables: grays },
      'Roles.json': {
        name: 'Roles',
        modes: { l: 'Light mode', d: 'Dark mode' },
        variables: [page],
      },
    },
    'modes that list their variables': {
      'variables.json': {
        collections: [
          {
            name: 'Palette',
            modes: [
              {
                name: 'Value',
                variables: [listed('gray/0', '#FFFFFF'), listed('gray/900', black)],
              },
            ],
          },
          {
            name: 'Roles',
            modes: [
              { name: 'Light', variables: named('gray/0') },
              { name: 'Dark', variables: named('gray/900') },
            ],
          },
        ],
      },
    },
    'modes that are trees': {
      'export.json': [
        { Palette: { modes: { Value: tree('#ffffff', '#000000') } } },
        { Roles: { modes: { Light: fill('{gray.0}'), Dark: fill('{gray.900}') } } },
      ],
    },
    'modes that go by name': {
      'variables.json': {
        collections: [
          { name: 'Palette', modes: ['m'], variables: grays },
          {
            name: 'Roles',
            modes: ['Light', 'Dark'],
            variables: [{ ...page, valuesByMode: { Light: '{gray.0}', Dark: '{gray/900}' } }],
          },
        ],
      },
    },
    'a row for each value': {
      'rows.json': [
        { ...listed('gray/0', white), collection: 'Palette' },
        { ...listed('gray/900', black), collection: 'Palette' },
        { ...listed('page/fill', '{gray.0}'), collection: 'Roles', mode: 'light' },
        { ...listed('page/fill', '{gray.900}'), collection: 'Roles', mode: 'dark' },
      ],
    },
    'a file for each mode of a collection': {
      'a.json': { Palette: { modes: { Value: tree('#ffffff', '#000000') } } },
      'b.json': [{ ...listed('page/fill', '{gray.900}'), collection: 'Roles', mode: 'dark' }],
      'c.json': [{ ...listed('page/fill', '{gray.0}'), collection: 'Roles', mode: 'light' }],
    },
    'files under comments': { 'export.json': bundled((name) => `/* ${name} */\n\n`) },
    'files under bare names': { 'export.json': `Export\n${bundled((name) => `${name}\n`)}` },
    'a list of files': {
      'export.json': Object.entries(parts).map(([fileName, body]) => ({ fileName, body })),
    },
    'a manifest': {
      'a.json': tree('#ffffff', '#000000'),
      'b.json': fill('{gray.0}'),
      'c.json': fill('{gray.900}'),
      'manifest.json': {
        collections: {
          Palette: { modes: { Value: ['a.json'] } },
          Roles: { modes: { Light: ['b.json'], Dark: ['c.json'] } },
        },
      },
    },
    "Figma's own export": {
      'a.tokens.json': native('Dark', copied('#000000', 'gray/900')),
      'b.tokens.json': native('Light', copied('#ffffff', 'gray/0')),
      'c.tokens.json': native('Mode 1', tree('#ffffff', '#000000')),
    },
  }),
)('variables are read from %s', (_, files) => {
  const { theme, warnings } = load(files)
  expect(theme).toEqual({
    colors: {
      gray: { 0: '#ffffff', 900: '#000000' },
      page: { fill: '$gray-0' },
      background: '$page-fill',
    },
    modes: { dark: { colors: { page: { fill: '$gray-900' } } } },
  })
  expect(warnings).toEqual([])
})

test('collections with the same modes switch together, and a library is only referred to', () => {
  const tokens = loadOne(
    rest(
      [
        collection('p', 'Library', { m: 'Value' }, { remote: true }),
        collection('s', 'Roles', { l: 'Light', d: 'Dark' }),
        collection('t', 'Parts', { e: 'dark', f: 'light' }),
      ],
      [...grays, page, variable('y', 'ink', 't', { e: white, f: black })],
    ),
  )
  expect(tokens.modes).toEqual(['light', 'dark'])
  expect(tokens.theme.modes.dark.colors).toEqual({ page: { fill: '#000000' }, ink: '#ffffff' })
  expect(Object.keys(tokens.names)).toEqual(['Roles.page.fill', 'Parts.ink'])
})

test('a number goes to the scale that its scope or its name says', () => {
  const number = (id, name, scopes) =>
    variable(id, name, 'p', { m: 8 }, { resolvedType: 'FLOAT', scopes })
  const { theme } = loadOne(
    rest(
      [collection('p', 'Sizes', { m: 'Value' })],
      [number('a', 'card', ['CORNER_RADIUS']), number('b', 'spacing/sm', ['ALL_SCOPES'])],
    ),
  )
  expect(theme).toEqual({ radii: { card: '8px' }, space: { sm: '8px' } })
})

test('a syntax error in a bundle is placed in the whole file', () => {
  const text = 'A.B.tokens.json\n{}\nA.C.tokens.json\n{\n  "a": #fff\n}'
  expect(() => loadOne(text)).toThrow(/^tokens\.json:5:8: /)
})

test('an alias finds its variable in the collection that it names, or else in its own', () => {
  const of = (tokens) => ({ modes: { Value: tokens } })
  const tokens = loadOne([
    { A: of({ ink: color('#111111') }) },
    { B: of({ ink: color('#222222'), own: color('{ink}') }) },
    { C: of({ ink: color('{ink}', { $collectionName: 'B' }) }) },
  ])
  expect([tokens.color('B.own'), tokens.color('C.ink')]).toEqual(['#222222', '#222222'])
})

test("an extended collection adds modes that lie over its parent's", () => {
  const extension = {
    id: 'e',
    name: 'Acme',
    isExtension: true,
    modes: [{ modeId: 'e/m', name: 'Value', parentModeId: 'm' }],
    variableOverrides: { w: { 'e/m': { r: 1, g: 0, b: 0 } } },
  }
  const { theme } = loadOne(rest([collection('p', 'Palette', { m: 'Value' }), extension], grays))
  expect(theme.modes).toEqual({ 'Acme-Value': { colors: { gray: { 0: '#ff0000' } } } })
})

test('sides and corners that are listed one by one become a shorthand', () => {
  const { theme } = loadOne({
    card: { type: 'custom-spacing', value: { left: 4, top: 1, right: 2, bottom: 3 } },
    chip: {
      type: 'custom-radius',
      value: { topLeft: 5, topRight: 5, bottomLeft: 5, bottomRight: 5 },
    },
  })
  expect(theme).toEqual({ space: { card: '1px 2px 3px 4px' }, radii: { chip: '5px' } })
})
