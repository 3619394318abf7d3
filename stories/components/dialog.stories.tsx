import type { Meta, StoryObj } from '@storybook/react-vite'
import { Button, Dialog, Field, Input, Select, Stack } from 'huetype'
import * as control from '../controls.js'
import { of, openRows, opens, triggerRows } from './_popup/popups.js'

type Args = Dialog.ContentProps & Pick<Dialog.RootProps, 'disablePointerDismissal'>

/**
 * A modal window that holds the focus until it is closed. `Dialog.Content` brings its own portal
 * and backdrop, and `<Dialog.Close />` with no children is the cross in the corner.
 */
const meta: Meta<Args> = {
  title: 'Overlays/Dialog',
  argTypes: {
    ...of('Root', {
      ...openRows,
      disablePointerDismissal: control.flag('Keeps it open when the backdrop is pressed.'),
    }),
    ...of('Content', {
      size: control.size(),
      initialFocus: control.listed('What gets the focus on opening.', 'RefObject | boolean'),
      finalFocus: control.listed('What gets the focus on closing.', 'RefObject | boolean'),
      ...control.restyling,
    }),
    ...triggerRows,
  },
  render: ({ disablePointerDismissal, ...content }) => (
    <Dialog.Root disablePointerDismissal={disablePointerDismissal}>
      <Dialog.Trigger>Invite a member</Dialog.Trigger>
      <Dialog.Content {...content}>
        <Dialog.Title>Invite a member</Dialog.Title>
        <Dialog.Description>They get a link that works for seven days.</Dialog.Description>
        <Stack>
          <Field label="Email">
            <Input type="email" placeholder="name@example.com" />
          </Field>
          <Field label="Role">
            <Select items={['Viewer', 'Editor']} defaultValue="Viewer" />
          </Field>
        </Stack>
        <Dialog.Actions>
          <Dialog.Close>Cancel</Dialog.Close>
          <Dialog.Close render={<Button />}>Send</Dialog.Close>
        </Dialog.Actions>
        <Dialog.Close />
      </Dialog.Content>
    </Dialog.Root>
  ),
}

export default meta
type Story = StoryObj<Args>

export const Default: Story = { play: opens('Invite a member', 'dialog') }

export const Small: Story = { ...Default, args: { size: 'sm' } }
