import { cleanup, fireEvent, render, screen, waitFor, within } from '@testing-library/react'
import * as huetype from 'huetype'
import { importTokens } from 'huetype/io'
import { huetypePreview, ThemeStudio } from 'huetype/storybook'
import { beforeEach, expect, test, vi } from 'vitest'
import { styleOf } from '../render.js'

const { Button, checkContrast, defineTheme, scale } = huetype
const acme = defineTheme({ colors: { ink: '#28307a', primary: '$ink' } })

const open = () => render(<ThemeStudio theme={acme} />)
const field = (label) => screen.getByLabelText(label, { selector: 'input, textarea' })
const type = (label, value) => fireEvent.change(field(label), { target: { value } })
const press = async (text) => fireEvent.click(await screen.findByText(text))
const saveIn = (mode) =>
  within(screen.getByLabelText(`Preview in ${mode}`))
    .getByText('Save')
    .closest('button')
const expectFill = (mode, backgroundColor) =>
  waitFor(() => expect(saveIn(mode)).toHaveStyle({ backgroundColor }))

let written
beforeEach(() => {
  written = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue()
})

async function copied(format) {
  if (!screen.queryByText('Your theme', { selector: 'h2' })) await press('Get the code')
  fireEvent.click(await screen.findByRole('tab', { name: format }, { timeout: 30_000 }))
  await press(`Copy ${format}`)
  return written.mock.lastCall[0]
}

async function exportedTheme() {
  const [call] = /\w+Theme\(.*\n\}\)/s.exec(await copied('theme.ts'))
  // oxlint-disable-next-line no-implied-eval
  return new Function('huetype', `with (huetype) return ${call}`)({ ...huetype })
}

function drop(name, text) {
  const dataTransfer = new DataTransfer()
  dataTransfer.items.add(new File([text], name))
  fireEvent(
    screen.getByText('Theme studio'),
    new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
  )
}

const hashOf = (draft) => `#studio=${btoa(JSON.stringify(draft))}`

test('edits show in light and dark, outlast a reload, and come out in each format', async () => {
  open()
  type('Brand colour', '#ffd400')
  await expectFill('light', '#ffd400')
  await expectFill('dark', scale('#ffd400')[400])
  type('primary in dark', 'hotpink')
  type('Radius', 20)
  type('Spacing', 75)
  type('Font list', 'Georgia, serif')
  cleanup()
  open()
  await expectFill('dark', '#ff69b4')
  expect(styleOf(saveIn('light'))).toMatchObject({
    borderRadius: '20px',
    fontFamily: 'Georgia, serif',
  })

  const theme = await exportedTheme()
  expect(theme.colors).toMatchObject({ primary: '#ffd400', ink: '#28307a' })
  expect(theme.space[4]).toBe('0.75rem')
  expect(await copied('CSS')).toContain(huetype.themeCss(theme))
  const dtcg = importTokens({ name: 'tokens.json', text: await copied('DTCG') })
  expect(defineTheme(dtcg.theme).colors.primary).toBe('#ffd400')
})

test.each([
  ['primary in light', '#12', /is not a colour/],
  ['primary in light', '$inc', /has no “\$inc”.*\$ink/],
  ['primary in light', 'red;}*{display:none', /is not a colour/],
  ['primary in light', '$primary', /primary/],
  ['Brand colour', '$ink', /is not a colour/],
  ['Font list', 'a</style>', /not a list of fonts/],
])('%s refuses %s, says why and keeps the last edit', async (label, text, message) => {
  open()
  type('primary in light', 'green')
  type(label, text)
  expect(screen.getByRole('alert')).toHaveTextContent(message)
  expect(field(label)).toHaveValue(text)
  await expectFill('light', '#008000')
})

test('one click mends a contrast problem, and Undo brings it back', async () => {
  open()
  type('muted in light', '#bbbbbb')
  await press(/^Set \$muted to #/)
  await screen.findByText(/reach WCAG AA/)
  await press('Undo')
  expect(field('muted in light')).toHaveValue('#bbbbbb')
  await press(/^Set \$muted to #/)
  expect(checkContrast(await exportedTheme())).toEqual([])
})

test('it starts from a dropped or a pasted file, and a bad one changes nothing', async () => {
  open()
  type('primary in light', 'green')
  drop('<img src=x>.json', '{ "color": ')
  await screen.findByText(/Nothing was imported\. <img src=x>\.json/, {}, { timeout: 30_000 })
  await expectFill('light', '#008000')
  drop('tokens.json', '{ "primary": { "$type": "color", "$value": "#aa0000" } }')
  await expectFill('light', '#aa0000')
  await press('Undo')
  await expectFill('light', '#008000')

  await press('Import')
  await screen.findByText('Or paste one')
  type('Or paste one', ':root { --primary: #0000aa }')
  await press('Read the text')
  await expectFill('light', '#0000aa')
})

test('a link opens the same theme, once, and what it holds stays text in the code', async () => {
  const font = `"Füße'; alert + '", serif`
  open()
  type('primary in light', 'green')
  type('Font list', font)
  await press('Copy link')
  cleanup()
  localStorage.clear()
  parent.location.hash = new URL(written.mock.lastCall[0]).hash
  open()
  await expectFill('light', '#008000')
  expect(parent.location.hash).toBe('')
  expect((await exportedTheme()).fonts.sans).toBe(font)
})

test.each([
  ['#studio=eyJzdGFy', /cut short/],
  [hashOf(null), /holds no theme/],
  [hashOf({ start: 'constructor' }), /“constructor”, which is not here/],
  [hashOf({ start: 'huetype', radius: '1;' }), /radius must be a number/],
  [hashOf({ start: 'huetype', colors: { light: { 'a:b': 'red' } } }), /has no “\$a:b”/],
  [hashOf({ start: 'x', imported: { colors: { a: 'red}*{color:red' } } }), /colors\.a/],
  [hashOf({ start: 'x', imported: { colors: { surface: 'url(/x.png)' } } }), /picture/],
])('the link %s gets a message and loses no edit', async (hash, message) => {
  open()
  type('primary in light', 'green')
  parent.location.hash = hash
  expect(await screen.findByText(/The link was not opened/)).toHaveTextContent(message)
  await expectFill('light', '#008000')
})

test('it says so when the browser cannot save, and goes on', async () => {
  vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
    throw new Error('full')
  })
  open()
  type('primary in light', 'green')
  await screen.findByText(/cannot save/)
  await expectFill('light', '#008000')
})

test('another story follows the studio while the toolbar says Studio', async () => {
  const [decorate] = huetypePreview({ themes: { acme } }).decorators
  render(decorate(() => <Button>Other</Button>, { globals: { theme: 'Studio' } }))
  const other = screen.getByRole('button')
  expect(other).toHaveStyle({ backgroundColor: '#28307a' })
  open()
  type('primary in light', 'green')
  await waitFor(() => expect(other).toHaveStyle({ backgroundColor: '#008000' }))
})
