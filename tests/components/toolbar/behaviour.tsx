import { screen } from '@testing-library/react'
import { IconButton, Menu, ToggleGroup, Toolbar } from 'huetype'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'

const focused = () => document.activeElement!.textContent

test.each([
  ['ltr', '{ArrowRight}'],
  ['rtl', '{ArrowLeft}'],
])('in %s, it is one tab stop, and %s passes every item', async (dir, key) => {
  renderThemed(
    <div dir={dir}>
      <Toolbar.Root aria-label="Format">
        <Toolbar.Toggle>Bold</Toolbar.Toggle>
        <ToggleGroup items={['Left', 'Right']} />
        <Toolbar.Button disabled>Undo</Toolbar.Button>
        <Toolbar.Button disabled render={<IconButton aria-label="Skipped" />} />
        <Menu.Root>
          <Toolbar.Button render={<Menu.Trigger />}>Insert</Toolbar.Button>
        </Menu.Root>
        <Toolbar.Link href="#help">Help</Toolbar.Link>
      </Toolbar.Root>
      <button>After</button>
    </div>,
  )
  const visited: string[] = []
  for (const keys of ['{Tab}', ...Array(6).fill(key), '{Tab}']) {
    await userEvent.keyboard(keys)
    visited.push(focused())
  }
  expect(visited.join(' ')).toBe('Bold Left Right Undo Insert Help Bold After')
})

test('a toggle stays pressed, a disabled one does nothing, and both take its size', async () => {
  const onPressedChange = vi.fn()
  renderThemed(
    <Toolbar.Root size="sm">
      <Toolbar.Toggle onPressedChange={onPressedChange}>Bold</Toolbar.Toggle>
      <Toolbar.Toggle onPressedChange={onPressedChange} disabled>
        Italic
      </Toolbar.Toggle>
    </Toolbar.Root>,
  )
  await userEvent.keyboard('{Tab}{Enter}{ArrowRight}{Enter}')
  await userEvent.click(screen.getByText('Italic'), { force: true })
  expect(screen.getByRole('button', { pressed: true })).toHaveTextContent('Bold')
  expect(onPressedChange).toHaveBeenCalledOnce()
  expect(screen.getAllByRole('button').map((button) => button.offsetHeight)).toEqual([28, 28])
})
