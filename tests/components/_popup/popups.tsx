// What the samples and tests of popups are made from.
import { screen, waitFor } from '@testing-library/react'
import { Dialog, Popover } from 'huetype'
import { expect } from 'vitest'

/** The sample of a popup that has a title and a close button. */
export const titled =
  (Parts) =>
  ({ label = 'Open', text = 'Inside', trigger = {}, content = {}, children = null, ...root }) => (
    <Parts.Root {...root}>
      <Parts.Trigger {...trigger}>{label}</Parts.Trigger>
      <Parts.Content {...content}>
        <Parts.Title>{text}</Parts.Title>
        {children}
        <Parts.Close />
      </Parts.Content>
    </Parts.Root>
  )

export const SampleDialog = titled(Dialog)
export const SamplePopover = titled(Popover)

export const PLACED = { side: 'right', align: 'end', sideOffset: 2, alignOffset: 2 }

/** The settings in which the parts of a popup are tested. */
export function settingsOf(Parts) {
  const opened = (content) => (
    <Parts.Root defaultOpen>
      <Parts.Trigger>Open</Parts.Trigger>
      {content}
    </Parts.Root>
  )
  return {
    closed: (trigger) => <Parts.Root>{trigger}</Parts.Root>,
    opened,
    inside: (part) => opened(<Parts.Content>{part}</Parts.Content>),
  }
}

/** The popup that holds `text`, once it has finished opening. */
export async function popupWith(text, queries: Pick<typeof screen, 'findByText'> = screen) {
  const popup = (await queries.findByText(text)).closest<HTMLElement>(
    '[role=dialog],[role=alertdialog],[role=menu],[role=tooltip],[role=listbox]',
  )!
  await waitFor(() => {
    expect(popup.checkVisibility({ opacityProperty: true })).toBe(true)
    expect(popup).not.toHaveAttribute('data-starting-style')
    expect(popup.getAnimations()).toEqual([])
  })
  return popup
}

export const gone = (text) => waitFor(() => expect(screen.queryByText(text)).toBeNull())

/** Whether a press in the middle of an element would reach it. */
export function isOnTop(element) {
  const { x, y, width, height } = element.getBoundingClientRect()
  return element.contains(element.getRootNode().elementFromPoint(x + width / 2, y + height / 2))
}
