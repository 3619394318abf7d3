import { act, screen } from '@testing-library/react'
import { Tabs } from 'huetype'
import { renderToString } from 'react-dom/server'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed, styleOf } from '../../render.js'
import { gone } from '../_popup/popups.js'
import { emulate } from '../conditions.js'

const NAMES = ['One', 'Two', 'Three']

const SampleTabs = ({ names = NAMES, ...props }) => (
  <Tabs.Root defaultValue={names[0]} {...props}>
    <Tabs.List>
      {names.map((name) => (
        <Tabs.Tab key={name} value={name}>
          {name}
        </Tabs.Tab>
      ))}
    </Tabs.List>
    {names.map((name) => (
      <Tabs.Panel key={name} value={name}>
        About {name}
      </Tabs.Panel>
    ))}
  </Tabs.Root>
)

test.each([
  ['{ArrowRight}', {}],
  ['{ArrowLeft}', { dir: 'rtl' }],
  ['{ArrowDown}', { orientation: 'vertical' }],
])('%s moves to the next tab with %o, and Enter shows its panel', async (key, props) => {
  renderThemed(<SampleTabs {...props} />)
  await userEvent.keyboard(`{Tab}${key}`)
  expect(screen.getByText('Two')).toHaveFocus()
  expect(styleOf(screen.getByText('Two')).outlineWidth).toBe('2px')
  await userEvent.keyboard('{Enter}')
  expect(await screen.findByRole('tabpanel', { name: 'Two' })).toHaveTextContent('About Two')
  await gone('About One')
})

test('the arrow keys follow a change of direction further out', async () => {
  const { container } = renderThemed(<SampleTabs />)
  await act(async () => container.setAttribute('dir', 'rtl'))
  await userEvent.keyboard('{Tab}{ArrowLeft}')
  expect(screen.getByText('Two')).toHaveFocus()
})

test('controlled, they report a choice and wait for it', async () => {
  const onValueChange = vi.fn<() => void>()
  renderThemed(<SampleTabs value="Three" onValueChange={onValueChange} />)
  await userEvent.click(screen.getByText('Two'))
  expect(onValueChange).toHaveBeenCalledExactlyOnceWith('Two', expect.anything())
  expect(screen.getByRole('tab', { selected: true })).toHaveTextContent('Three')
})

test('onValueChange is never given null, even when no tab is left', () => {
  const onValueChange = vi.fn<() => void>()
  const { rerender } = renderThemed(<SampleTabs onValueChange={onValueChange} />)
  rerender(<SampleTabs defaultValue="One" names={[]} onValueChange={onValueChange} />)
  expect(onValueChange).not.toHaveBeenCalled()
})

test('a server renders the chosen panel', () => {
  const html = renderToString(<SampleTabs defaultValue="Two" />).replaceAll('<!-- -->', '')
  expect(html.match(/About \w+/g)).toEqual(['About Two'])
})

test('tabs within tabs keep their own size and variant', () => {
  renderThemed(
    <Tabs.Root variant="solid" size="lg">
      <SampleTabs />
    </Tabs.Root>,
  )
  expect(screen.getByText('One')).toHaveStyle({
    fontSize: '14px',
    backgroundColor: 'rgba(0, 0, 0, 0)',
  })
})

test('in forced colours the chosen tab stands out', async () => {
  await emulate('forced-colors', 'active')
  renderThemed(<SampleTabs />)
  const [chosen, other] = ['One', 'Two'].map((text) => styleOf(screen.getByText(text)))
  expect(chosen.color).not.toBe(other.color)
  expect(chosen.backgroundColor).not.toBe(other.backgroundColor)
})

test('a kept panel with a display of its own is hidden until its tab is chosen', async () => {
  renderThemed(
    <Tabs.Root defaultValue="a">
      <Tabs.List>
        <Tabs.Tab value="a">A</Tabs.Tab>
        <Tabs.Tab value="b">B</Tabs.Tab>
      </Tabs.List>
      <Tabs.Panel value="b" keepMounted css={{ display: 'flex' }}>
        Kept
      </Tabs.Panel>
    </Tabs.Root>,
  )
  expect(screen.getByText('Kept')).toHaveStyle({ display: 'none' })
  await userEvent.click(screen.getByText('B'))
  expect(screen.getByText('Kept')).toHaveStyle({ display: 'flex' })
})
