import { screen } from '@testing-library/react'
import * as huetype from 'huetype'
import { Button, defineComponents, Dialog, IconButton, styled, ThemeError } from 'huetype'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { COMPONENT_NAMES, selectorOf } from '../../src/components/component-names.js'
import { renderThemed } from '../render.js'
import { atWidths, styleAt } from './sheets.js'

const components = defineComponents({
  IconButton: { zIndex: 2 },
  Button: {
    order: 1,
    zIndex: 1,
    paddingLeft: '$1',
    variants: {
      variant: { raised: { background: '$tone$fill', flexGrow: 1 } },
      size: { lg: { flexShrink: 3 } },
    },
    compoundVariants: [{ variant: 'raised', size: 'lg', css: { flexGrow: 2 } }],
  },
  'Dialog.Content': { padding: '$8' },
})

test("a look beats the built-in's own styles and variants, and loses to styled and css", () => {
  const Wrapped = styled(Button, { order: 2 })
  renderThemed(
    <>
      <Button size="lg">look</Button>
      <Wrapped>wrapped</Wrapped>
      <Button css={{ order: 3 }}>css</Button>
    </>,
    { components },
  )
  expect(['look', 'wrapped', 'css'].map((text) => styleAt(text).order)).toEqual(['1', '2', '3'])
  expect(styleAt('look')).toMatchObject({ paddingLeft: '4px', flexShrink: '3' })
})

test("Button's look reaches all that is drawn as one, and a part's reaches its popup", async () => {
  renderThemed(
    <Dialog.Root defaultOpen>
      <IconButton aria-label="icon">icon</IconButton>
      <Dialog.Trigger>trigger</Dialog.Trigger>
      <Dialog.Content aria-label="dialog">
        <Dialog.Close>close</Dialog.Close>
      </Dialog.Content>
    </Dialog.Root>,
    { components },
  )
  expect(getComputedStyle(await screen.findByRole('dialog')).padding).toBe('32px')
  expect(['icon', 'trigger', 'close'].map((text) => styleAt(text).order)).toEqual(['1', '1', '1'])
  expect(styleAt('icon').zIndex).toBe('2')
})

test('a new variant value has the tone, and follows a responsive prop', async () => {
  const variant = { '@initial': 'soft', '@sm': 'raised' }
  renderThemed(
    <Button color="$black" variant={variant} size={{ '@initial': 'sm', '@lg': 'lg' }}>
      a
    </Button>,
    { components },
  )
  expect(await atWidths([500, 800, 1100], () => styleAt('a').flexGrow)).toEqual(['0', '1', '2'])
  expect(await atWidths([800], () => styleAt('a').backgroundColor)).toEqual(['rgb(0, 0, 0)'])
})

test('a look leaves with its provider, and a server sends it', () => {
  const { unmount } = renderThemed(<Button>a</Button>, { components })
  unmount()
  renderThemed(<Button>b</Button>)
  expect(styleAt('b').order).toBe('0')
  const { ThemeProvider, defaultTheme } = huetype
  expect(renderToString(<ThemeProvider theme={defaultTheme} components={components} />)).toContain(
    'flex-shrink:3',
  )
})

test.each([
  [{ Buton: {} }, /Buton: Unknown component.*Button/],
  [{ Button: 'red' }, /Button: Expected a style object/],
  [{ Button: { variants: { shape: { round: {} } } } }, /Button\.variants\.shape/],
  [{ Button: { variants: { size: { 'a"]{}*{': {} } } } }, /Button\.variants\.size/],
  [{ Button: { '&:hover': { color: 'red}body{order:5' } } }, /Button\.&:hover\.color: Not one/],
  [null, /components: Expected an object/],
])('%j is refused by its path', (looks, message) => {
  expect(() => defineComponents(looks)).toThrow(ThemeError)
  expect(() => defineComponents(looks)).toThrow(message)
})

test('every styled export has a name, whose selector is its stable class', () => {
  const isStyled = (value) => typeof value === 'function' && `${value}`.startsWith('.ht-')
  const exported = Object.entries(huetype).flatMap(([name, value]) => [
    [name, value],
    ...Object.entries(value).map(([part, each]) => [`${name}.${part}`, each]),
  ])
  const selectors = COMPONENT_NAMES.map(selectorOf)
    .join()
    .match(/\.ht-[\w-]+/g)
  const styledOnes = exported.filter(([, value]) => isStyled(value))
  expect(styledOnes.length).toBeGreaterThan(60)
  expect(
    styledOnes.filter(([, value]) => !selectors.includes(`${value}`)).map(([name]) => name),
  ).toEqual([])
})
