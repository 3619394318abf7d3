import type { Meta, StoryObj } from '@storybook/react-vite'
import { Button, Drawer, Field, Input } from 'huetype'
import * as control from '../controls.js'
import { of, openRows, opens, triggerRows } from './_popup/popups.js'

type Args = Drawer.ContentProps & Pick<Drawer.RootProps, 'side' | 'disablePointerDismissal'>

/** A modal panel at an edge of the window, which a swipe closes. Its other parts are those of `Dialog`. */
const meta: Meta<Args> = {
  title: 'Overlays/Drawer',
  argTypes: {
    ...of('Root', {
      side: control.choice(
        'The edge that it comes from.',
        ['inline-start', 'inline-end', 'top', 'bottom', 'left', 'right'],
        'inline-end',
      ),
      ...openRows,
      disablePointerDismissal: control.flag('Keeps it open when the backdrop is pressed.'),
    }),
    ...of('Content', { size: control.size(), ...control.restyling }),
    ...triggerRows,
  },
  render: ({ side, disablePointerDismissal, ...content }) => (
    <Drawer.Root {...{ side, disablePointerDismissal }}>
      <Drawer.Trigger>Edit the project</Drawer.Trigger>
      <Drawer.Content {...content}>
        <Drawer.Title>Edit the project</Drawer.Title>
        <Drawer.Description>Its members see the change at once.</Drawer.Description>
        <Field label="Name">
          <Input defaultValue="Spring catalogue" />
        </Field>
        <Drawer.Actions>
          <Drawer.Close>Cancel</Drawer.Close>
          <Drawer.Close render={<Button />}>Save</Drawer.Close>
        </Drawer.Actions>
        <Drawer.Close />
      </Drawer.Content>
    </Drawer.Root>
  ),
}

export default meta
type Story = StoryObj<Args>

export const Default: Story = { play: opens('Edit the project', 'dialog') }

export const Bottom: Story = { ...Default, args: { side: 'bottom' } }
