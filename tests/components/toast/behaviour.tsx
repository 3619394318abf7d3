import { act, screen, waitFor } from '@testing-library/react'
import { ThemeScope, Toast, useToast } from 'huetype'
import { useEffect } from 'react'
import { expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed, styleOf } from '../../render.js'
import { gone, isOnTop, popupWith } from '../_popup/popups.js'
import { emulate, LONG, narrowAndZoomed, translatePage } from '../conditions.js'

/** Renders a provider, and gives what `useToast` gave a component inside a scope. */
function setUp(provider = {}, scope = {}) {
  const onRender = vi.fn<(toast) => void>()
  function Caller() {
    onRender(useToast())
    return null
  }
  renderThemed(
    <Toast.Provider {...provider}>
      <ThemeScope {...scope}>
        <Caller />
      </ThemeScope>
    </Toast.Provider>,
  )
  const toast = onRender.mock.lastCall![0]
  const add = (options) => act(async () => toast.add(options))
  return { toast, add, onRender }
}

test('a toast is announced, named and described, and its cross closes it', async () => {
  const onClose = vi.fn<() => void>()
  await setUp({ closeLabel: 'Sulje' }).add({ title: 'Saved', description: 'It is live.', onClose })
  const toast = await popupWith('Saved')
  expect(toast).toHaveAccessibleName('Saved')
  expect(toast).toHaveAccessibleDescription('It is live.')
  expect(toast.closest('[aria-live=polite]')).toHaveAccessibleName('Notifications')
  await userEvent.click(screen.getByRole('button', { name: 'Sulje' }))
  await gone('Saved')
  expect(onClose).toHaveBeenCalledOnce()
})

test('one with no title is named by its description, and an urgent one is an alert', async () => {
  await setUp().add({ description: 'Offline', priority: 'high' })
  expect(await popupWith('Offline')).toHaveAccessibleName('Offline')
  expect(screen.getByRole('alert')).toHaveTextContent('Offline')
})

test('it leaves after its time, unless that is 0', async () => {
  const { add } = setUp({ timeout: 100 })
  await add({ title: 'Stays', timeout: 0 })
  await add('Leaves')
  await gone('Leaves')
  expect(screen.getByText('Stays')).toBeVisible()
})

test('update changes some options, an id replaces all, and close removes', async () => {
  const { toast, add } = setUp()
  const id = await add({ title: 'Saving', description: 'Wait', icon: '…', timeout: 0 })
  await act(async () => toast.update(id, { title: 'Saved' }))
  expect((await popupWith('Saved')).textContent).toBe('…SavedWait')
  await add({ id, title: 'Again' })
  expect(screen.getByRole('dialog').textContent).toBe('Again')
  await act(async () => toast.close(id))
  await gone('Again')
})

test('past the limit the oldest waits, and comes back when there is room', async () => {
  const { toast, add } = setUp({ limit: 1 })
  await add('Old')
  const id = await add('New')
  expect(screen.getByText('Old')).not.toBeVisible()
  await act(async () => toast.close(id))
  expect(await popupWith('Old')).toBeVisible()
})

test('it takes the mode and colours of the scope that it was added from', async () => {
  await setUp({}, { mode: 'dark', colors: { primary: '#123456' } }).add('Saved')
  const style = styleOf(await popupWith('Saved'))
  expect(style.colorScheme).toBe('dark')
  expect(style.getPropertyValue('--color-primary')).toBe('#123456')
})

test('adding one does not re-render the callers of useToast', async () => {
  const { add, onRender } = setUp()
  onRender.mockClear()
  await add('Saved')
  expect(onRender).not.toHaveBeenCalled()
})

test('one added as the page mounts is not lost', async () => {
  function Greeting() {
    const toast = useToast()
    useEffect(() => void toast.add('Welcome'), [toast])
    return null
  }
  renderThemed(
    <Toast.Provider>
      <Greeting />
    </Toast.Provider>,
  )
  expect(await popupWith('Welcome')).toBeVisible()
})

test.each([
  [undefined, 'ltr', { right: 1264, bottom: 784 }],
  [undefined, 'rtl', { left: 16, bottom: 784 }],
  ['top-start', 'ltr', { left: 16, top: 16 }],
  ['top-center', 'ltr', { left: 448, right: 832 }],
])('position %s in %s text puts it at %o', async (position, dir, edges) => {
  document.dir = dir
  onTestFinished(() => document.documentElement.removeAttribute('dir'))
  await setUp({ position }).add('Saved')
  expect((await popupWith('Saved')).getBoundingClientRect().toJSON()).toMatchObject(edges)
})

test('with no toast, the region takes no presses from the page', async () => {
  setUp()
  expect(isOnTop(await screen.findByRole('region'))).toBe(false)
})

test('long unbroken text fits a narrow, zoomed window, and reduced motion holds', async () => {
  await narrowAndZoomed()
  await emulate('prefers-reduced-motion', 'reduce')
  await setUp().add({ title: LONG, action: { label: 'Undo', onClick() {} } })
  const toast = await popupWith(LONG)
  await waitFor(() => expect(toast.getBoundingClientRect().right).toBeLessThanOrEqual(320))
  expect(toast.scrollWidth).toBe(toast.clientWidth)
  expect(screen.getByText(LONG).offsetWidth).toBeGreaterThan(100)
  expect(styleOf(toast).transitionDuration).toBe('0s')
})

test('useToast outside a provider says what is missing', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const Lost = () => (useToast(), null)
  expect(() => renderThemed(<Lost />)).toThrow('needs a <Toast.Provider>')
})

test('toasts follow the dir around their provider, and take their words from labels', async () => {
  function Caller() {
    const toast = useToast()
    useEffect(() => void toast.add('Saved'), [toast])
    return null
  }
  renderThemed(
    <div dir="rtl">
      <Toast.Provider>
        <Caller />
      </Toast.Provider>
    </div>,
    { labels: { close: 'Sulje', notifications: 'Ilmoitukset' } },
  )
  const toast = await popupWith('Saved')
  expect(styleOf(toast).direction).toBe('rtl')
  expect(toast.getBoundingClientRect().left).toBeLessThan(100)
  expect(screen.getByRole('region', { name: 'Ilmoitukset' })).toContainElement(
    screen.getByRole('button', { name: 'Sulje' }),
  )
})

test('a toast can be updated after the page is translated', async () => {
  const { toast, add } = setUp()
  const id = await add({ title: 'Saving', description: 'Wait', icon: '…' })
  const popup = await popupWith('Saving')
  translatePage()
  await act(async () =>
    toast.update(id, { title: 'Saved', description: <b>Done</b>, icon: undefined }),
  )
  expect(popup).toHaveTextContent(/^SavedDone$/)
})
