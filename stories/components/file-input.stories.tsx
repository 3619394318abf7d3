import type { Meta, StoryObj } from '@storybook/react-vite'
import { Field, FileInput } from 'huetype'
import * as control from '../controls.js'
import { inColumn } from './_form/frames.js'
import * as row from './_form/rows.js'
import { source } from '../source.js'
import { Attachments } from './examples/attachments.js'
import attachmentsCode from './examples/attachments.tsx?raw'

/** Files, chosen or dropped, and listed so that each can be removed. A form submits them. */
const meta = {
  title: 'Forms/FileInput',
  component: FileInput,
  decorators: [inColumn],
  args: { accept: '.pdf', maxSize: 5_000_000, description: 'PDF, up to 5 MB' },
  argTypes: {
    children: control.text('Replaces the text that asks for a file.', 'ReactNode'),
    description: control.text('A hint below that text.', 'ReactNode'),
    accept: control.text('The extensions and types that it takes.'),
    maxSize: control.number('The greatest size of one file, in bytes.'),
    multiple: control.flag('Takes several files. Each choice adds to them.'),
    ...row.value('File[]'),
    onReject: control.listed(
      'Called with the files that were not taken.',
      '(rejected: RejectedFile[]) => void',
    ),
    ...row.inForm,
    required: row.required,
    ...row.boxLook,
  },
} satisfies Meta<typeof FileInput>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const WithFiles: Story = {
  render: () => <Attachments />,
  parameters: source(attachmentsCode),
}

export const Invalid: Story = {
  render: (args) => (
    <Field label="Receipt" error="Add a receipt.">
      <FileInput size="sm" {...args} />
    </Field>
  ),
}

export const Disabled: Story = { args: { disabled: true } }
