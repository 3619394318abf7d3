import type { Meta, StoryObj } from '@storybook/react-vite'
import { Toast, type ToastOptions } from 'huetype'
import * as control from '../controls.js'
import { of, opens } from './_popup/popups.js'
import { source } from '../source.js'
import { Notify } from './examples/notify.js'
import notifyCode from './examples/notify.tsx?raw'

type Args = ToastOptions & Pick<Toast.ProviderProps, 'position' | 'limit'>

/**
 * Passing messages, above everything else. Render one `Toast.Provider`, then call
 * `useToast().add(…)`. F6 moves the focus to them, from a modal dialog too.
 */
const meta: Meta<Args> = {
  title: 'Feedback/Toast',
  args: { title: 'Project archived', description: 'It no longer shows in the list.' },
  argTypes: {
    ...of('add(…)', {
      title: control.text('The first line.', 'ReactNode'),
      description: control.text('More about it.', 'ReactNode'),
      color: control.color('$primary', 'The colour of its sign and its action.'),
      timeout: control.number('Milliseconds until it leaves; 0 keeps it.', 5000),
      priority: control.choice('`high` interrupts a screen reader.', ['low', 'high'], 'low'),
      action: control.listed('A button, which also closes it.', '{ label, onClick }'),
      icon: control.listed('Replaces the sign; `null` shows none.', 'ReactNode'),
      id: control.listed('Replaces the toast with this id.', 'string'),
    }),
    ...of('Provider', {
      position: control.choice(
        'Where toasts show.',
        ['top', 'bottom'].flatMap((side) =>
          ['start', 'center', 'end'].map((align) => `${side}-${align}`),
        ),
        'bottom-end',
      ),
      limit: control.number('How many show at once.', 3),
      closeLabel: control.listed('The name of the cross.', 'string', "'Close'"),
    }),
  },
  render: ({ position, limit, ...options }) => (
    <Toast.Provider position={position} limit={limit}>
      <Notify {...options} />
    </Toast.Provider>
  ),
  parameters: source(notifyCode),
  play: opens('Show a toast', 'dialog'),
}

export default meta
type Story = StoryObj<Args>

export const Default: Story = {}

export const WithAction: Story = {
  args: { color: '$success', action: { label: 'Undo', onClick() {} } },
}

export const Urgent: Story = {
  args: {
    title: 'Upload failed',
    description: 'The file is larger than 10 MB.',
    color: '$error',
    priority: 'high',
    timeout: 0,
  },
}
