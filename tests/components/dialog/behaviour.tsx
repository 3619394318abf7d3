import { screen, waitFor } from '@testing-library/react'
import { AlertDialog, Dialog, Menu, Popover } from 'huetype'
import { useState } from 'react'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed, styleOf } from '../../render.js'
import { gone, isOnTop, popupWith, SampleDialog, SamplePopover } from '../_popup/popups.js'
import { addCss } from '../conditions.js'

const pressOutside = () =>
  userEvent.click(document.querySelector('.ht-dialog-backdrop')!, { position: { x: 4, y: 4 } })

test.each([
  ['Dialog', Dialog, 'dialog'],
  ['AlertDialog', AlertDialog, 'alertdialog'],
  ['Popover', Popover, 'dialog'],
])('%s is named by its title, described, and closed by its button', async (_, Parts, role) => {
  renderThemed(
    <Parts.Root defaultOpen>
      <Parts.Trigger>Open</Parts.Trigger>
      <Parts.Content>
        <Parts.Title render={<h3 />}>Rename</Parts.Title>
        <Parts.Description>Links keep working.</Parts.Description>
        <Parts.Close>Cancel</Parts.Close>
      </Parts.Content>
    </Parts.Root>,
  )
  await popupWith('Rename')
  expect(screen.getByRole(role, { name: 'Rename' })).toHaveAccessibleDescription(
    'Links keep working.',
  )
  expect(screen.getByRole('heading', { level: 3 })).toHaveTextContent('Rename')
  await userEvent.click(screen.getByText('Cancel'))
  await gone('Rename')
})

test('a dialog holds the focus and hides the page from screen readers', async () => {
  renderThemed(
    <SampleDialog defaultOpen>
      <input />
    </SampleDialog>,
  )
  await waitFor(() => expect(screen.getByRole('textbox')).toHaveFocus())
  await userEvent.keyboard('{Tab}{Tab}')
  await waitFor(() => expect(screen.getByRole('textbox')).toHaveFocus())
  expect(screen.queryByRole('button', { name: 'Open' })).toBeNull()
})

test('a press on the backdrop closes a dialog', async () => {
  renderThemed(<SampleDialog defaultOpen />)
  await popupWith('Inside')
  await pressOutside()
  await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull())
})

test.each([
  ['an alert dialog', AlertDialog, {}],
  ['a dialog with disablePointerDismissal', Dialog, { disablePointerDismissal: true }],
])('a press on the backdrop leaves %s open', async (_, Parts, props) => {
  renderThemed(
    <Parts.Root defaultOpen {...props}>
      <Parts.Content>Inside</Parts.Content>
    </Parts.Root>,
  )
  const popup = await popupWith('Inside')
  await pressOutside()
  expect(popup).toHaveAttribute('data-open')
})

test('a dialog taller than the window scrolls from its first line to its last', async () => {
  renderThemed(
    <SampleDialog defaultOpen>
      <p style={{ marginTop: 2000 }}>End</p>
    </SampleDialog>,
  )
  await popupWith('Inside')
  expect(isOnTop(screen.getByText('Inside'))).toBe(true)
  screen.getByText('End').scrollIntoView()
  expect(isOnTop(screen.getByText('End'))).toBe(true)
})

test.each([
  ['dialog', SampleDialog],
  ['popover', SamplePopover],
])(
  'an empty Close is a named cross in the corner of a %s, clear of the title',
  async (_, Sample) => {
    const text = 'A title that is long enough to run on to a second line in any of the popups'
    renderThemed(<Sample defaultOpen text={text} />)
    const popup = (await popupWith(text)).getBoundingClientRect()
    const cross = screen.getByRole('button', { name: 'Close' }).getBoundingClientRect()
    const words = new Range()
    words.selectNodeContents(screen.getByText(text))
    expect(popup.right - cross.right).toBeLessThan(24)
    expect(cross.width).toBe(cross.height)
    expect(words.getBoundingClientRect().right).toBeLessThanOrEqual(cross.left)
  },
)

test('a popover lies on the side asked for, and a press outside closes it', async () => {
  renderThemed(
    <div style={{ padding: 200 }}>
      <Popover.Root defaultOpen>
        <Popover.Trigger>Open</Popover.Trigger>
        <Popover.Content side="top" align="start" sideOffset={10}>
          Inside
        </Popover.Content>
      </Popover.Root>
      <p>Elsewhere</p>
    </div>,
  )
  const popup = (await popupWith('Inside')).getBoundingClientRect()
  const trigger = screen.getByText('Open').getBoundingClientRect()
  expect(trigger.top - popup.bottom).toBeCloseTo(10, 0)
  expect(popup.left).toBeCloseTo(trigger.left, 0)
  await userEvent.click(screen.getByText('Elsewhere'))
  await gone('Inside')
})

test('a menu row can open a dialog, which hands the focus back to the menu button', async () => {
  function Example() {
    const [open, setOpen] = useState(false)
    return (
      <>
        <Menu.Root>
          <Menu.Trigger>Open</Menu.Trigger>
          <Menu.Content>
            <Menu.Item onClick={() => setOpen(true)}>Delete</Menu.Item>
          </Menu.Content>
        </Menu.Root>
        <AlertDialog.Root open={open} onOpenChange={setOpen}>
          <AlertDialog.Content>
            <AlertDialog.Close>Cancel</AlertDialog.Close>
          </AlertDialog.Content>
        </AlertDialog.Root>
      </>
    )
  }
  renderThemed(<Example />)
  await userEvent.keyboard('{Tab}{Enter}')
  await popupWith('Delete')
  await userEvent.keyboard('{Enter}')
  await gone('Delete')
  await waitFor(() => expect(screen.getByText('Cancel')).toHaveFocus())
  await userEvent.keyboard('{Enter}')
  await waitFor(() => expect(screen.getByRole('button', { name: 'Open' })).toHaveFocus())
})

test('on iOS the shade is absolute, so that it reaches under the bars, and lies below the dialog', async () => {
  renderThemed(<SampleDialog defaultOpen />)
  const dialog = await popupWith('Inside')
  // Chromium gets the same rules with a condition that it meets.
  const sheets = [...document.querySelectorAll('style')].map((style) => style.textContent)
  const ofIos = sheets.filter((css) => css.includes('-webkit-touch-callout'))
  addCss(ofIos.join('').replaceAll(/-webkit-touch-callout: ?none/g, 'color:red'))
  const backdrop = dialog.parentElement!
  expect(styleOf(backdrop).backgroundColor).toBe('rgba(0, 0, 0, 0)')
  expect(styleOf(backdrop.parentElement, '::before')).toMatchObject({
    position: 'absolute',
    width: `${innerWidth}px`,
    backgroundColor: 'rgba(0, 0, 0, 0.533)',
  })
  expect(isOnTop(dialog)).toBe(true)
})
