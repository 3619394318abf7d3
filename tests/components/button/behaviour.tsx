import { screen } from '@testing-library/react'
import axe from 'axe-core'
import { formatHex } from 'culori'
import { Button } from 'huetype'
import { renderToString } from 'react-dom/server'
import { expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed, styleOf } from '../../render.js'
import { emulate } from '../conditions.js'

const RouterLink = ({ to, ...props }) => <a href={to} {...props} />

test('a loading button keeps its width, focus and name', async () => {
  const { rerender } = renderThemed(<Button>Save changes</Button>)
  const button = screen.getByRole('button')
  const { width } = button.getBoundingClientRect()
  await userEvent.tab()
  rerender(<Button loading>Save changes</Button>)
  expect(screen.getByRole('button', { name: 'Save changes', busy: true })).toBe(button)
  expect(button).toHaveFocus()
  expect(button.getBoundingClientRect().width).toBe(width)
  expect(styleOf(button, '::after').animationName).not.toBe('none')
})

test.each([
  [false, 3],
  [true, 0],
])(
  'with loading=%s, a click, a key and Enter in a field submit %i times',
  async (loading, times) => {
    const [onSubmit, onClick] = [vi.fn((event) => event.preventDefault()), vi.fn()]
    renderThemed(
      <form onSubmit={onSubmit}>
        <input aria-label="Name" />
        <Button loading={loading} onClick={onClick}>
          Save
        </Button>
      </form>,
    )
    await userEvent.click(screen.getByRole('button'), { force: true })
    await userEvent.keyboard('{Enter}')
    await userEvent.type(screen.getByRole('textbox'), '{Enter}')
    expect([onSubmit.mock.calls.length, onClick.mock.calls.length]).toEqual([times, times])
  },
)

test("a button is a link with as, a router's link too", () => {
  renderThemed(
    <Button as={RouterLink} to="/next">
      Next
    </Button>,
  )
  expect(screen.getByRole('link')).toHaveAttribute('href', '/next')
  const { textDecorationLine, color } = styleOf(screen.getByRole('link'))
  expect([textDecorationLine, formatHex(color)]).toEqual(['none', '#ffffff'])
})

test('a disabled link cannot be followed', () => {
  renderThemed(
    <Button as="a" href="/next" disabled>
      Next
    </Button>,
  )
  expect(screen.getByRole('link')).not.toHaveAttribute('href')
  expect(screen.getByRole('link')).toHaveAttribute('aria-disabled', 'true')
})

test.each([
  ['a live link', { as: 'a', href: '#next' }, true],
  ['a loading link', { as: 'a', href: '#next', loading: true }, false],
  ['a disabled router link', { as: RouterLink, to: '#next', disabled: true }, false],
])('a middle click opens only a live link: %s', async (_, props, opens) => {
  renderThemed(<Button {...props}>Next</Button>)
  const wouldOpen = vi.fn()
  const stop = (event) => (wouldOpen(!event.defaultPrevented), event.preventDefault())
  addEventListener('auxclick', stop)
  onTestFinished(() => removeEventListener('auxclick', stop))
  await userEvent.click(screen.getByText('Next'), { button: 'middle', force: true })
  expect(wouldOpen).toHaveBeenCalledExactlyOnceWith(opens)
})

test('in forced colours, a loading button shows its spinner and not its label', async () => {
  await emulate('forced-colors', 'active')
  renderThemed(<Button loading>Save</Button>)
  const button = screen.getByRole('button')
  expect(styleOf(button)).toMatchObject({
    forcedColorAdjust: 'none',
    webkitTextFillColor: 'rgba(0, 0, 0, 0)',
  })
  expect(styleOf(button, '::after').borderBottomColor).not.toBe(styleOf(button).backgroundColor)
})

test("a page gets the spinner's styles only if a button can load", () => {
  expect(renderToString(<Button />)).not.toContain('@keyframes')
  expect(renderToString(<Button loading />)).toContain('@keyframes')
})

test('the keyboard shows a focus ring', async () => {
  renderThemed(<Button>Save</Button>)
  await userEvent.tab()
  expect(styleOf(screen.getByRole('button'))).toMatchObject({
    outlineStyle: 'solid',
    outlineWidth: '2px',
  })
})

// With no font installed, axe passes unreadable text, and every story would pass with it.
test.each([
  [{ color: '#ddd' }, 1],
  [undefined, 0],
])('axe can judge contrast here: with css %j it finds %i violations', async (css, count) => {
  const { container } = renderThemed(
    <Button variant="soft" css={css}>
      Sample text
    </Button>,
  )
  const { violations, incomplete } = await axe.run(container, { runOnly: ['color-contrast'] })
  expect([violations.length, incomplete.length]).toEqual([count, 0])
})
