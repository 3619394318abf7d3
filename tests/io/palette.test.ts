import { expect, test } from 'vitest'
import { load, loadOne } from './sources.js'

test('palettes may be nested, lists, or a file for each colour', () => {
  const { theme } = load({
    'palette.json': {
      gray: ['#eee', '#111'],
      brand: { DEFAULT: '#00f', A100: 'RGB(1, 2, 3)' },
      chart: { value: '#123456', label: '#654321', axis: '#000' },
      named: [{ name: 'Sea green', hex: '#2e8b57' }],
    },
    'red.json': { 50: '#fee' },
    'green.json': { 50: '#efe' },
  })
  expect(theme.colors).toEqual({
    gray: { 0: '#eee', 1: '#111' },
    brand: { default: '#00f', A100: 'rgb(1, 2, 3)' },
    chart: { value: '#123456', label: '#654321', axis: '#000' },
    named: { 'Sea-green': '#2e8b57' },
    red: { 50: '#fee' },
    green: { 50: '#efe' },
    primary: '$brand',
  })
})

test.each([
  [['#3366cc'], 'sea.0', '$sea-0'],
  [[{ name: 'Deep sea', hex: '3366cc' }], 'Deep sea', '$Deep-sea'],
  [[{ name: 'sea', rgb: [51, 102, 204] }], '0.rgb', '$sea'],
  [{ all: [{ name: 'sea', shades: { 50: '#3366cc' } }] }, 'all.0.shades.50', '$all-sea-50'],
  [{ sea: [{ shade: 50, value: '#3366cc' }] }, 'sea.50', '$sea-50'],
  [{ sea: [51, 102, 204] }, 'sea', '$sea'],
  [{ colors: { sea: [51, 102, 204, 1] }, title: 'Ours' }, 'colors.sea', '$sea'],
  [{ sea: { r: 51, g: 102, b: 204 } }, 'sea', '$sea'],
  [{ sea: '3366CC' }, 'sea', '$sea'],
  [{ 'color.sea.1.5': '#3366cc' }, 'color.sea.1.5', '$sea-1_5'],
])('the palette %j has its colour at %s, named %s', (palette, path, name) => {
  const tokens = loadOne(palette, 'sea.json')
  expect([tokens.names[path], tokens.color(path)]).toEqual([name, '#3366cc'])
})

test('numbers and digits that are something else do not become colours', () => {
  const { theme } = loadOne({
    sea: '#3366cc',
    spacing: [0, 4, 8],
    zIndex: { top: '100000' },
    id: '123456',
  })
  expect(theme).toEqual({
    colors: { sea: '#3366cc' },
    space: { 0: '0px', 1: '4px', 2: '8px' },
    zIndices: { top: '100000' },
  })
})

test('files of shades stay apart when their names start alike', () => {
  const { theme } = load({ 'color.red.json': { 50: '#fee' }, 'color.blue.json': { 50: '#eef' } })
  expect(theme).toEqual({ colors: { red: { 50: '#fee' }, blue: { 50: '#eef' } } })
})
