import type { Meta, StoryObj } from '@storybook/react-vite'
import { Accordion } from 'huetype'
import * as control from '../controls.js'
import { of } from './_popup/popups.js'

const QUESTIONS = [
  ['plan', 'Can I change my plan?', 'Yes. The change shows on your next invoice.'],
  ['seats', 'What is a seat?', 'One member who can edit. Viewers are free.'],
  ['export', 'Can I export my data?', 'At any time, as CSV or JSON.'],
]

/** Sections that open one at a time, or several with `multiple`. */
const meta: Meta<Accordion.RootProps> = {
  title: 'Layout/Accordion',
  args: { defaultValue: ['plan'] },
  argTypes: {
    ...of('Root', {
      color: control.color('$primary', 'The colour of hover and focus.'),
      variant: control.variant('outline', ['outline', 'ghost']),
      size: control.size(),
      multiple: control.flag('Lets several be open.'),
      disabled: control.flag('None can be opened or closed.'),
      hiddenUntilFound: control.flag("Lets the browser's page search open a section."),
      value: control.listed('The open items, when you hold that state.', 'string[]'),
      defaultValue: control.listed('The items that are open at first.', 'string[]'),
      onValueChange: control.listed('Called with the items that are now open.', '(value) => void'),
      ...control.restyling,
    }),
    ...of('Trigger', { level: control.listed('The level of its heading.', '1 to 6', '3') }),
  },
  render: (root) => (
    <Accordion.Root css={{ maxWidth: '32rem' }} {...root}>
      {QUESTIONS.map(([value, question, answer]) => (
        <Accordion.Item key={value} value={value}>
          <Accordion.Trigger>{question}</Accordion.Trigger>
          <Accordion.Panel>{answer}</Accordion.Panel>
        </Accordion.Item>
      ))}
    </Accordion.Root>
  ),
}

export default meta
type Story = StoryObj<Accordion.RootProps>

export const Default: Story = {}

export const Ghost: Story = { args: { variant: 'ghost', multiple: true } }
