import { DataList } from 'huetype'

const inList = (part) => <DataList.Root>{part}</DataList.Root>
const text = {
  around: (part) => inList(<DataList.Item>{part}</DataList.Item>),
  props: { children: 'Text' },
  styling: { color: '$red' },
}

export const parts = [
  { Component: DataList.Root, name: 'data-list', styling: { size: 'lg', orientation: 'vertical' } },
  { Component: DataList.Item, name: 'data-list-item', around: inList },
  { Component: DataList.Label, name: 'data-list-label', ...text },
  { Component: DataList.Value, name: 'data-list-value', ...text },
]
