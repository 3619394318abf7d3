import type { Meta, StoryObj } from '@storybook/react-vite'
import { Tabs, Text } from 'huetype'
import * as control from '../controls.js'
import { of } from './_popup/popups.js'

const NAMES = ['Overview', 'Members', 'Settings']

/** Panels of which one shows. The arrow keys move between tabs, and Enter chooses one. */
const meta: Meta<Tabs.RootProps> = {
  title: 'Navigation/Tabs',
  args: { defaultValue: 'Overview' },
  argTypes: {
    ...of('Root', {
      color: control.color('$primary'),
      variant: control.variant('outline', ['outline', 'solid']),
      size: control.size(),
      orientation: control.choice(
        'Which way the list runs.',
        ['horizontal', 'vertical'],
        'horizontal',
      ),
      value: control.listed('The chosen tab, when you hold that state.', 'string'),
      defaultValue: control.listed('The tab chosen at first.', 'string'),
      onValueChange: control.listed('Called with the tab that was chosen.', '(value) => void'),
      ...control.restyling,
    }),
    ...of('List', {
      activateOnFocus: control.listed('The arrow keys choose, with no Enter.', 'boolean', 'false'),
    }),
    ...of('Tab', { disabled: control.listed('It cannot be chosen.', 'boolean', 'false') }),
    ...of('Panel', {
      keepMounted: control.listed('Keeps its state while hidden.', 'boolean', 'false'),
    }),
  },
  render: (root) => (
    <Tabs.Root {...root}>
      <Tabs.List aria-label="Project">
        {NAMES.map((name) => (
          <Tabs.Tab key={name} value={name}>
            {name}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {NAMES.map((name) => (
        <Tabs.Panel key={name} value={name}>
          <Text size="sm">{name} of this project.</Text>
        </Tabs.Panel>
      ))}
    </Tabs.Root>
  ),
}

export default meta
type Story = StoryObj<Tabs.RootProps>

export const Default: Story = {}

export const Solid: Story = { args: { variant: 'solid' } }

export const Vertical: Story = { args: { orientation: 'vertical' } }
