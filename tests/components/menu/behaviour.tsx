import { screen, waitFor } from '@testing-library/react'
import { Menu } from 'huetype'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed, styleOf } from '../../render.js'
import { gone, popupWith } from '../_popup/popups.js'
import { emulate } from '../conditions.js'

async function openMenu(rows, { dir = 'ltr', ...content } = {}) {
  renderThemed(
    <div dir={dir} style={{ padding: '0 400px' }}>
      <Menu.Root>
        <Menu.Trigger>Open</Menu.Trigger>
        <Menu.Content {...content}>
          <Menu.Item>First</Menu.Item>
          {rows}
        </Menu.Content>
      </Menu.Root>
    </div>,
  )
  await userEvent.keyboard('{Tab}{ArrowDown}')
  const menu = await popupWith('First')
  await focused('First')
  return menu
}

const row = (text) => screen.getByText(text).closest('[role^=menuitem]')!

const focused = (text) => waitFor(() => expect(row(text)).toHaveFocus())

const submenu = (
  <Menu.SubmenuRoot>
    <Menu.SubmenuTrigger>Move to</Menu.SubmenuTrigger>
    <Menu.Content>
      <Menu.Item>Archive</Menu.Item>
    </Menu.Content>
  </Menu.SubmenuRoot>
)

test('typing finds a row, and Enter runs it and closes the menu', async () => {
  const onClick = vi.fn<() => void>()
  await openMenu(
    <>
      <Menu.Item>Copy</Menu.Item>
      <Menu.Item shortcut="⌘R" onClick={onClick}>
        Rename
      </Menu.Item>
    </>,
  )
  await userEvent.keyboard('r')
  expect(screen.getByRole('menuitem', { name: 'Rename' })).toHaveFocus()
  await userEvent.keyboard('{Enter}')
  expect(onClick).toHaveBeenCalledOnce()
  await gone('First')
})

test('a disabled row does not run', async () => {
  const onClick = vi.fn<() => void>()
  await openMenu(
    <Menu.Item disabled onClick={onClick}>
      Copy
    </Menu.Item>,
  )
  await userEvent.click(screen.getByText('Copy'), { force: true })
  expect(onClick).not.toHaveBeenCalled()
})

test('checkbox and radio rows show a mark only when they are chosen', async () => {
  const onValueChange = vi.fn<() => void>()
  await openMenu(
    <>
      <Menu.CheckboxItem>Grid</Menu.CheckboxItem>
      <Menu.RadioGroup defaultValue="name" onValueChange={onValueChange}>
        <Menu.GroupLabel>Sort by</Menu.GroupLabel>
        <Menu.RadioItem value="name">Name</Menu.RadioItem>
        <Menu.RadioItem value="date">Date</Menu.RadioItem>
      </Menu.RadioGroup>
    </>,
  )
  const marked = () =>
    ['Grid', 'Name', 'Date'].filter(
      (text) => styleOf(row(text).querySelector('svg')).visibility === 'visible',
    )
  expect(marked()).toEqual(['Name'])
  await userEvent.click(screen.getByRole('menuitemcheckbox'))
  await userEvent.click(screen.getByRole('menuitemradio', { name: 'Date' }))
  expect(marked()).toEqual(['Grid', 'Date'])
  expect(onValueChange).toHaveBeenCalledWith('date', expect.anything())
  expect(screen.getByRole('group')).toHaveAccessibleName('Sort by')
})

test('a link row is a link in the colour of the other rows', async () => {
  await openMenu(<Menu.LinkItem href="#help">Help</Menu.LinkItem>)
  const link = screen.getByRole('menuitem', { name: 'Help' })
  expect(link).toHaveAttribute('href', '#help')
  expect(styleOf(link).color).toBe(styleOf(screen.getByRole('menu')).color)
})

test.each([
  ['ltr', '{ArrowRight}', '{ArrowLeft}', 1],
  ['rtl', '{ArrowLeft}', '{ArrowRight}', -1],
])('in %s text a submenu opens with %s, on that side', async (dir, forward, back, side) => {
  const menu = await openMenu(submenu, { dir })
  await userEvent.keyboard(`{ArrowDown}${forward}`)
  const inner = await popupWith('Archive')
  await focused('Archive')
  expect(Math.sign(inner.getBoundingClientRect().x - menu.getBoundingClientRect().x)).toBe(side)
  await userEvent.keyboard(back)
  await focused('Move to')
})

test('a submenu has the colour and size of its menu', async () => {
  await openMenu(submenu, { color: '$error', size: 'lg' })
  const { backgroundColor, height } = styleOf(screen.getByText('First'))
  await userEvent.keyboard('{ArrowDown}{ArrowRight}')
  await popupWith('Archive')
  await focused('Archive')
  expect(screen.getByText('Archive')).toHaveStyle({ backgroundColor, height })
  expect(height).toBe('40px')
})

test('a long menu scrolls within the window', async () => {
  const menu = await openMenu(
    Array.from({ length: 60 }, (_, index) => <Menu.Item key={index}>Row {index}</Menu.Item>),
  )
  await userEvent.keyboard('{End}')
  await focused('Row 59')
  expect(menu.getBoundingClientRect().bottom).toBeLessThanOrEqual(innerHeight)
  expect(menu.scrollTop).toBeGreaterThan(0)
})

test('in forced colours the highlighted row stands out', async () => {
  await emulate('forced-colors', 'active')
  await openMenu(<i style={{ forcedColorAdjust: 'none', background: 'Highlight' }}>Probe</i>)
  const fillOf = (text) => styleOf(screen.getByText(text)).backgroundColor
  expect(fillOf('First')).toBe(fillOf('Probe'))
})
