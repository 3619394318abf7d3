import { Tabs } from 'huetype'

const inRoot = (part) => <Tabs.Root defaultValue="a">{part}</Tabs.Root>
const inList = (part) => inRoot(<Tabs.List>{part}</Tabs.List>)
const list = (
  <Tabs.List>
    <Tabs.Tab value="a">A</Tabs.Tab>
  </Tabs.List>
)

export const parts = [
  {
    Component: Tabs.Root,
    name: 'tabs',
    props: { defaultValue: 'a', children: list },
    styling: { color: '$error', variant: 'solid', size: 'lg' },
  },
  { Component: Tabs.List, name: 'tabs-list', around: inRoot },
  {
    Component: Tabs.Tab,
    name: 'tabs-tab',
    around: inList,
    props: { value: 'a', children: 'Text' },
  },
  { Component: Tabs.Panel, name: 'tabs-panel', around: inRoot, props: { value: 'a' } },
]
