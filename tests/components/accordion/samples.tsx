import { Accordion } from 'huetype'

const inRoot = (part) => <Accordion.Root defaultValue={['a']}>{part}</Accordion.Root>
const inItem = (part) => inRoot(<Accordion.Item value="a">{part}</Accordion.Item>)

export const parts = [
  {
    Component: Accordion.Root,
    name: 'accordion',
    styling: { color: '$error', variant: 'ghost', size: 'lg' },
  },
  { Component: Accordion.Item, name: 'accordion-item', around: inRoot },
  {
    Component: Accordion.Trigger,
    name: 'accordion-trigger',
    props: { children: 'Text' },
    around: inItem,
    styling: { level: 2 },
  },
  {
    Component: Accordion.Panel,
    name: 'accordion-panel',
    props: { children: 'Text' },
    around: inItem,
  },
]
