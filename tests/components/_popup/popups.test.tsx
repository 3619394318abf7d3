import { render, screen, waitFor, within } from '@testing-library/react'
import {
  Button,
  defaultTheme,
  Dialog,
  extendTheme,
  Select,
  Tabs,
  ThemeProvider,
  ThemeScope,
  Toast,
  useToast,
} from 'huetype'
import { renderToString } from 'react-dom/server'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed, styleOf } from '../../render.js'
import { emulate, LONG, narrowAndZoomed } from '../conditions.js'
import { POPUPS } from '../samples.js'
import { gone, isOnTop, popupWith, SampleDialog, SamplePopover } from './popups.js'

describe.each(POPUPS)('$name', ({ Sample, open }) => {
  const opened = async (text = 'Inside') => {
    await open(screen.getByText('Open'))
    return popupWith(text)
  }

  test('takes the theme, mode and colours of the scopes around its trigger', async () => {
    renderThemed(
      <ThemeScope theme={extendTheme(defaultTheme, { fonts: { sans: 'serif' } })} mode="dark">
        <ThemeScope colors={{ primary: '#123456' }}>
          <Sample />
        </ThemeScope>
      </ThemeScope>,
    )
    const style = styleOf(await opened())
    expect(style.fontFamily).toBe('serif')
    expect(style.colorScheme).toBe('dark')
    expect(style.getPropertyValue('--color-primary')).toBe('#123456')
  })

  test('is not clipped by what holds its trigger', async () => {
    renderThemed(
      <ThemeScope css={{ overflow: 'hidden', height: 40, contain: 'paint', marginTop: 80 }}>
        <Sample />
      </ThemeScope>,
    )
    expect(isOnTop(await opened())).toBe(true)
  })

  test('lies above the dialog that it opens from, and Escape closes it alone', async () => {
    renderThemed(
      <SampleDialog label="Outer" text="Outer dialog" defaultOpen>
        <Sample />
      </SampleDialog>,
    )
    const outer = await popupWith('Outer dialog')
    expect(isOnTop(await opened())).toBe(true)
    await userEvent.keyboard('{Escape}')
    await gone('Inside')
    expect(outer).toHaveAttribute('data-open')
  })

  test('stays in its shadow root, styled', async () => {
    const host = document.body.appendChild(document.createElement('div'))
    onTestFinished(() => host.remove())
    const shadow = host.attachShadow({ mode: 'open' })
    render(
      <ThemeProvider theme={defaultTheme} mode="dark">
        <Sample />
      </ThemeProvider>,
      { container: shadow.appendChild(document.createElement('div')) },
    )
    const queries = within(shadow as never)
    await open(queries.getByText('Open'))
    const popup = await popupWith('Inside', queries)
    expect(styleOf(popup).borderTopWidth).toBe('1px')
    expect(styleOf(popup).colorScheme).toBe('dark')
    expect(isOnTop(popup)).toBe(true)
  })

  test('runs right to left when its trigger does', async () => {
    renderThemed(
      <ThemeScope dir="ltr">
        <div dir="rtl">
          <Sample />
        </div>
      </ThemeScope>,
    )
    expect(styleOf(await opened()).direction).toBe('rtl')
  })

  test('fits a narrow, zoomed window with long unbroken text', async () => {
    await narrowAndZoomed()
    renderThemed(<Sample text={LONG} />)
    const popup = await opened(LONG)
    const { left, right } = popup.getBoundingClientRect()
    expect(left).toBeGreaterThanOrEqual(0)
    expect(right).toBeLessThanOrEqual(320)
    expect(screen.getByText(LONG).scrollWidth).toBeLessThanOrEqual(popup.offsetWidth + 4)
  })

  test('does not move with reduced motion', async () => {
    renderThemed(<Sample />)
    const popup = await opened()
    expect(styleOf(popup).transitionDuration).not.toBe('0s')
    await emulate('prefers-reduced-motion', 'reduce')
    expect(styleOf(popup).transitionDuration).toBe('0s')
  })

  test('can be controlled', async () => {
    const onOpenChange = vi.fn<() => void>()
    const { rerender } = renderThemed(<Sample open={false} onOpenChange={onOpenChange} />)
    await open(screen.getByText('Open'))
    await waitFor(() => expect(onOpenChange).toHaveBeenCalledWith(true, expect.anything()))
    expect(screen.queryByText('Inside')).toBeNull()
    rerender(<Sample open onOpenChange={onOpenChange} />)
    expect(await popupWith('Inside')).toBeVisible()
  })
})

test('a dialog with no trigger follows the direction of the document', async () => {
  document.dir = 'rtl'
  onTestFinished(() => document.documentElement.removeAttribute('dir'))
  renderThemed(
    <Dialog.Root open>
      <Dialog.Content>Inside</Dialog.Content>
    </Dialog.Root>,
  )
  expect(styleOf(await popupWith('Inside')).direction).toBe('rtl')
})

test('a dialog covers the popover that it opens from', async () => {
  renderThemed(
    <SamplePopover text="Outer popover" label="Outer">
      <SampleDialog />
    </SamplePopover>,
  )
  await userEvent.click(screen.getByText('Outer'))
  const popover = await popupWith('Outer popover')
  await userEvent.click(screen.getByText('Open'))
  expect(isOnTop(await popupWith('Inside'))).toBe(true)
  const { x, y } = popover.getBoundingClientRect()
  expect(document.elementFromPoint(x + 20, y + 20)).toHaveClass('ht-dialog-backdrop')
})

function Notify({ action }) {
  const toast = useToast()
  return <Button onClick={() => toast.add({ title: 'Saved', action, timeout: 0 })}>Notify</Button>
}

async function toastOverDialog() {
  const onClick = vi.fn<() => void>()
  renderThemed(
    <Toast.Provider>
      <SampleDialog defaultOpen>
        <Notify action={{ label: 'Undo', onClick }} />
        <Select aria-label="Fruit" items={['Apple', 'Pear']} />
      </SampleDialog>
    </Toast.Provider>,
  )
  const dialog = await popupWith('Inside')
  await userEvent.click(screen.getByText('Notify'))
  return { dialog, onClick, toast: await popupWith('Saved') }
}

test('a select lies above its dialog, and a toast above both', async () => {
  const { toast } = await toastOverDialog()
  await userEvent.click(screen.getByRole('combobox'))
  const list = await popupWith('Pear')
  expect(isOnTop(list)).toBe(true)
  const { x, y } = list.getBoundingClientRect()
  toast.closest<HTMLElement>('[role=region]')!.style.cssText = `inset:${y - 20}px auto auto ${x}px`
  expect(isOnTop(toast)).toBe(true)
})

test('a toast can be pressed while a modal dialog stays open', async () => {
  const { dialog, onClick } = await toastOverDialog()
  await userEvent.click(screen.getByRole('button', { name: 'Undo' }))
  expect(onClick).toHaveBeenCalledOnce()
  await gone('Saved')
  expect(dialog).toHaveAttribute('data-open')
})

test('F6 reaches a toast from a modal dialog, and the focus comes back', async () => {
  const { dialog, toast, onClick } = await toastOverDialog()
  await userEvent.keyboard('{F6}{Tab}')
  expect(toast).toHaveFocus()
  await userEvent.keyboard('{Tab}{Enter}')
  expect(onClick).toHaveBeenCalledOnce()
  await waitFor(() => expect(screen.getByText('Notify')).toHaveFocus())
  expect(dialog).toHaveAttribute('data-open')
})

test('Escape on a toast closes it and leaves the dialog open', async () => {
  const { dialog } = await toastOverDialog()
  await userEvent.keyboard('{F6}{Tab}{Escape}')
  await gone('Saved')
  expect(dialog).toHaveAttribute('data-open')
})

test('no overlay adds an inline style sheet or a script without the nonce', async () => {
  const app = (
    <Toast.Provider>
      <Tabs.Root defaultValue="a">
        <Tabs.List>
          <Tabs.Tab value="a">A</Tabs.Tab>
        </Tabs.List>
      </Tabs.Root>
      {POPUPS.map(({ name, Sample }) => (
        <Sample key={name} text={name} open />
      ))}
    </Toast.Provider>
  )
  expect(renderToString(app)).not.toContain('<script')
  const before = new Set(document.querySelectorAll('style,script'))
  renderThemed(app, { nonce: 'abc' })
  await Promise.all(POPUPS.map(({ name }) => screen.findByText(name)))
  const added = [...document.querySelectorAll<HTMLElement>('style,script')].filter(
    (element) => !before.has(element),
  )
  expect(new Set(added.map(({ nonce }) => nonce))).toEqual(new Set(['abc']))
})
