import type { Meta, StoryObj } from '@storybook/react-vite'
import { AlertDialog } from 'huetype'
import * as control from '../controls.js'
import { of, openRows, opens, triggerRows } from './_popup/popups.js'

/**
 * A question that needs an answer: a press on the backdrop does not close it. Its parts are those
 * of `Dialog`. Put the harmless answer first, since it gets the focus.
 */
const meta: Meta<AlertDialog.ContentProps> = {
  title: 'Overlays/AlertDialog',
  args: { size: 'sm' },
  argTypes: {
    ...of('Root', openRows),
    ...of('Content', { size: control.size(), ...control.restyling }),
    ...triggerRows,
  },
  render: (content) => (
    <AlertDialog.Root>
      <AlertDialog.Trigger color="$error" variant="soft">
        Delete project
      </AlertDialog.Trigger>
      <AlertDialog.Content {...content}>
        <AlertDialog.Title>Delete this project?</AlertDialog.Title>
        <AlertDialog.Description>
          Its files and history go with it, for good.
        </AlertDialog.Description>
        <AlertDialog.Actions>
          <AlertDialog.Close>Cancel</AlertDialog.Close>
          <AlertDialog.Close color="$error" variant="solid">
            Delete
          </AlertDialog.Close>
        </AlertDialog.Actions>
      </AlertDialog.Content>
    </AlertDialog.Root>
  ),
}

export default meta
type Story = StoryObj<AlertDialog.ContentProps>

export const Default: Story = { play: opens('Delete project', 'alertdialog') }
