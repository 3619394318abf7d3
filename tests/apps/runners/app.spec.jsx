// An app's own tests, as a team would write them. They run unchanged under each runner.
import '@testing-library/jest-dom'
import { render, screen, waitFor } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import * as huetype from 'huetype'

const { Box, Button, Checkbox, Combobox, Dialog, Field, Input, Menu, Select, Slider, Stack } =
  huetype
const { Tabs, Text, ThemeProvider, ThemeScope, Tooltip, GlobalStyles } = huetype
const { defaultTheme, defineComponents, defineTheme, scale, styled, useColor, useMode } = huetype

const show = (ui, props) =>
  render(
    <ThemeProvider theme={defaultTheme} {...props}>
      {ui}
    </ThemeProvider>,
  )

let logged
const { error, warn } = console
beforeEach(() => {
  logged = []
  // Base UI ends an animation on a later frame, which React may report as outside `act`.
  console.error = console.warn = (text) => `${text}`.includes('act(') || logged.push(text)
})
afterEach(() => Object.assign(console, { error, warn }))

test('a form is found by role, filled in and sent, with nothing logged', async () => {
  const sent = []
  const submit = (event) => {
    event.preventDefault()
    sent.push(Object.fromEntries(new FormData(event.currentTarget)))
  }
  show(
    <Stack as="form" onSubmit={submit}>
      <Field label="Name">
        <Input name="name" />
      </Field>
      <Select aria-label="Plan" name="plan" items={['free', 'team']} defaultValue="free" />
      <Combobox aria-label="City" name="city" items={['Oslo', 'Lima']} />
      <Slider aria-label="Seats" name="seats" defaultValue={3} />
      <Checkbox name="terms">I agree</Checkbox>
      <Button type="submit">Save</Button>
    </Stack>,
    { theme: defineTheme({ colors: { brand: scale('#518ae3'), primary: '$brand-600' } }) },
  )
  await userEvent.type(screen.getByRole('textbox', { name: 'Name' }), 'Ada')
  await userEvent.click(screen.getByRole('combobox', { name: 'Plan' }))
  await userEvent.click(await screen.findByRole('option', { name: 'team' }))
  await userEvent.type(screen.getByRole('combobox', { name: 'City' }), 'Li')
  await userEvent.click(await screen.findByRole('option', { name: 'Lima' }))
  await userEvent.click(screen.getByRole('checkbox', { name: 'I agree' }))
  expect(screen.getByRole('button', { name: 'Save' })).toBeVisible()
  await userEvent.click(screen.getByRole('button', { name: 'Save' }))
  expect(sent).toEqual([{ name: 'Ada', plan: 'team', city: 'Lima', seats: '3', terms: 'on' }])
  expect(logged).toEqual([])
})

test('dialogs, menus, tabs and tooltips open and close', async () => {
  show(
    <>
      <Dialog.Root>
        <Dialog.Trigger>Edit</Dialog.Trigger>
        <Dialog.Content>
          <Dialog.Title>Profile</Dialog.Title>
          <Dialog.Close />
        </Dialog.Content>
      </Dialog.Root>
      <Menu.Root>
        <Menu.Trigger>More</Menu.Trigger>
        <Menu.Content>
          <Menu.Item>Rename</Menu.Item>
        </Menu.Content>
      </Menu.Root>
      <Tabs.Root defaultValue="a">
        <Tabs.List>
          <Tabs.Tab value="a">First</Tabs.Tab>
          <Tabs.Tab value="b">Second</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="a">One</Tabs.Panel>
        <Tabs.Panel value="b" keepMounted>
          Two
        </Tabs.Panel>
      </Tabs.Root>
      <Tooltip content="Copies the link">
        <Button>Share</Button>
      </Tooltip>
    </>,
  )
  await userEvent.click(screen.getByRole('button', { name: 'Edit' }))
  const dialog = await screen.findByRole('dialog', { name: 'Profile' })
  await waitFor(() => expect(dialog).toBeVisible())
  await userEvent.click(screen.getByRole('button', { name: 'Close' }))
  await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull())
  await userEvent.click(screen.getByRole('button', { name: 'More' }))
  await userEvent.click(await screen.findByRole('menuitem', { name: 'Rename' }))
  expect(screen.getByText('Two')).not.toBeVisible()
  await userEvent.click(screen.getByRole('tab', { name: 'Second' }))
  expect(screen.getByText('Two')).toBeVisible()
  await userEvent.tab()
  await userEvent.tab()
  expect(await screen.findByText('Copies the link')).toBeInTheDocument()
  expect(logged).toEqual([])
})

test('styles are read back, and what they hide is not visible', () => {
  show(
    <Stack data-testid="row" direction="row">
      <Button css={{ display: 'none' }}>Hidden</Button>
      <Text hidden truncate>
        Gone
      </Text>
      <GlobalStyles css={{ aside: { display: 'none' } }} />
      <aside>Aside</aside>
    </Stack>,
  )
  expect(screen.getByTestId('row')).toHaveStyle({ display: 'flex', 'flex-direction': 'row' })
  for (const text of ['Hidden', 'Gone', 'Aside']) expect(screen.getByText(text)).not.toBeVisible()
  expect(screen.queryByRole('button')).toBeNull()
})

const orderOf = (text) => getComputedStyle(screen.getByText(text)).order

test.each([false, true])('the same style wins as in a browser (highest first: %s)', (reversed) => {
  const unique = { '--unique': `${reversed}` }
  const Inner = styled('button', {
    ...unique,
    order: 1,
    '&:disabled': { order: 3 },
    variants: { big: { true: { order: 2 } } },
  })
  const Outer = styled(Inner, { order: 4 })
  const Over = styled((props) => <Outer {...props} />, { ...unique, order: 5 })
  const ranks = [
    [Inner, {}],
    [Inner, { big: true }],
    [Inner, { big: true, disabled: true }],
    [Outer, { big: true, disabled: true }],
    [Over, { disabled: true }],
    [Over, { disabled: true, css: { ...unique, order: 6 } }],
  ].map(([Component, props], index) => (
    <Component key={index} {...props}>
      {index + 1}
    </Component>
  ))
  show(reversed ? ranks.toReversed() : ranks)
  expect(['1', '2', '3', '4', '5', '6'].map(orderOf)).toEqual(['1', '2', '3', '4', '5', '6'])
})

test('!important, a look and a parent selector rank as in a browser', () => {
  const Insistent = styled('p', { order: '1 !important' })
  const Bar = styled('div', { [`& ${Button}`]: { order: 7 } })
  show(
    <>
      <Insistent css={{ order: 2 }}>plain</Insistent>
      <Insistent css={{ order: '2 !important' }}>important</Insistent>
      <Button>look</Button>
      <Button css={{ order: 4 }}>css</Button>
      <Bar>
        <Button>in a bar</Button>
      </Bar>
    </>,
    { components: defineComponents({ Button: { order: 3, display: 'grid' } }) },
  )
  const found = ['plain', 'important', 'look', 'css', 'in a bar'].map(orderOf)
  expect(found).toEqual(['1', '2', '3', '4', '7'])
  expect(screen.getByText('look')).toHaveStyle({ display: 'grid' })
})

test('a responsive prop has a value', () => {
  show(
    <Stack data-testid="stack" direction={{ '@initial': 'row', '@xl': 'column-reverse' }}>
      <Box css={{ display: 'none', '@xl': { display: 'block' } }}>Wide only</Box>
    </Stack>,
  )
  expect(screen.getByTestId('stack')).toHaveStyle({ 'flex-direction': 'row' })
  expect(screen.getByText('Wide only')).not.toBeVisible()
})

test('the hooks work with no matchMedia', async () => {
  function Picker() {
    const { resolvedMode, setMode } = useMode()
    return (
      <Button onClick={() => setMode('dark')} title={useColor('$primary')}>
        {resolvedMode}
      </Button>
    )
  }
  show(
    <ThemeScope colors={{ primary: '#ff0000' }}>
      <Picker />
    </ThemeScope>,
  )
  expect(screen.getByRole('button').title).toMatch(/^(#ff0000|rgb\(255, 0, 0\))$/)
  await userEvent.click(screen.getByRole('button', { name: 'light' }))
  expect(screen.getByRole('button')).toHaveTextContent('dark')
  expect(logged).toEqual([])
})
