// What the stories of popups share.
import type { ArgTypes } from '@storybook/react-vite'
import { expect, screen, userEvent, waitFor } from 'storybook/test'
import * as control from '../../controls.js'

/** Lists rows of a props table under the part that takes them. */
export const of = (part: string, rows: ArgTypes): ArgTypes =>
  Object.fromEntries(
    Object.entries(rows).map(([name, row]) => [
      name,
      { ...row, table: { ...row.table, category: part } },
    ]),
  )

export const openRows = {
  open: control.listed('Whether it is open, when you hold that state.', 'boolean'),
  defaultOpen: control.listed('Whether it starts open.', 'boolean', 'false'),
  onOpenChange: control.listed('Called when it asks to open or close.', '(open, details) => void'),
}

export const triggerRows = of('Trigger and Close', {
  render: control.listed(
    'Another element to be the button. Without it, the part takes the props of `Button`.',
    'ReactElement',
  ),
})

export const placementRows = (side: string, align: string): ArgTypes => ({
  side: control.choice(
    'The side of the trigger. It flips when there is no room.',
    ['top', 'bottom', 'left', 'right', 'inline-start', 'inline-end'],
    side,
  ),
  align: control.choice('Where it lies along that side.', ['start', 'center', 'end'], align),
  sideOffset: control.number('The gap to the trigger, in pixels.', 6),
  alignOffset: control.number('A shift along the side, in pixels.', 0),
})

/** Waits until a popup has faded in, so that axe measures its real colours. */
export async function shown(role: string): Promise<void> {
  const popup = await screen.findByRole(role, {}, { timeout: 5000 })
  await waitFor(
    async () => {
      await expect(popup).toBeVisible()
      await expect(popup.closest('[data-starting-style]')).toBeNull()
      await expect(document.getAnimations()).toHaveLength(0)
    },
    { timeout: 5000 },
  )
}

/** A play function that presses a button and waits for its popup. A docs page does not run it. */
export const opens = (name: string, role: string) => async (): Promise<void> => {
  await userEvent.click(screen.getByRole('button', { name }))
  await shown(role)
}
