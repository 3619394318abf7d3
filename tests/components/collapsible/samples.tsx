import { Collapsible } from 'huetype'

const around = (part) => <Collapsible.Root defaultOpen>{part}</Collapsible.Root>
const props = { children: 'Text' }

export const parts = [
  { Component: Collapsible.Root, name: 'collapsible', props },
  {
    Component: Collapsible.Trigger,
    name: 'collapsible-trigger',
    around,
    props,
    styling: { color: '$red', variant: 'soft', size: 'lg' },
  },
  { Component: Collapsible.Panel, name: 'collapsible-panel', around, props },
]
