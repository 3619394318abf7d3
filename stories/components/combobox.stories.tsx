import type { Meta, StoryObj } from '@storybook/react-vite'
import { Combobox, Field } from 'huetype'
import * as control from '../controls.js'
import { eachSize, inColumn, openList } from './_form/frames.js'
import * as row from './_form/rows.js'
import { source } from '../source.js'
import { Orders } from './examples/orders.js'
import ordersCode from './examples/orders.tsx?raw'

/** A list to choose from, narrowed by typing. */
const meta = {
  title: 'Forms/Combobox',
  component: Combobox,
  decorators: [inColumn],
  args: {
    'aria-label': 'Country',
    placeholder: 'Search countries',
    items: [
      'Argentina',
      'Brazil',
      'Canada',
      'Denmark',
      'Egypt',
      'Finland',
      'Ghana',
      'India',
      'Japan',
      'Kenya',
      'Mexico',
      'Norway',
    ],
  },
  argTypes: {
    items: row.groupedItems,
    ...row.value('Value | null'),
    multiple: row.multiple,
    placeholder: row.placeholder,
    filter: control.listed(
      'Whether an item matches. With null, all do.',
      '((item, query) => boolean) | null',
    ),
    onInputValueChange: control.listed(
      'Called with the text of the input.',
      '(text: string) => void',
    ),
    emptyText: control.text('Shown when nothing matches.', 'ReactNode', "'No matches'"),
    openLabel: control.text(
      'The name of the button that opens the list.',
      'string',
      "'Show options'",
    ),
    removeLabel: control.text(
      "The name of a chip's button, before its label.",
      'string',
      "'Remove'",
    ),
    ...row.inForm,
    required: row.required,
    readOnly: row.readOnly,
    ...row.popup,
    ...row.boxLook,
  },
} satisfies Meta<typeof Combobox>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Sizes: Story = {
  render: (args) => eachSize((size) => <Combobox size={size} {...args} />),
}

export const Open: Story = { args: { defaultValue: 'Canada' }, play: openList }

export const Multiple: Story = {
  args: { multiple: true, defaultValue: ['Brazil', 'Japan'] },
  play: openList,
}

export const Groups: Story = {
  args: {
    items: [
      { label: 'Africa', items: ['Egypt', 'Ghana', 'Kenya'] },
      { label: 'Asia', items: ['India', 'Japan'] },
    ],
  },
  play: openList,
}

/** A long list draws only the rows in view. */
export const TenThousandItems: Story = {
  name: '10,000 items',
  render: () => <Orders />,
  parameters: source(ordersCode),
  play: openList,
}

export const Empty: Story = { args: { items: [] }, play: openList }

export const Invalid: Story = {
  render: (args) => (
    <Field label="Country" error="Choose a country.">
      <Combobox {...args} aria-label={undefined} />
    </Field>
  ),
  play: openList,
}

export const Disabled: Story = { args: { disabled: true } }
