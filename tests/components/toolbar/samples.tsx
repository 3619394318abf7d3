import { Toolbar } from 'huetype'

const around = (part) => <Toolbar.Root>{part}</Toolbar.Root>
const look = { color: '$red', size: 'lg' }
const item = { around, props: { children: 'Text' }, styling: { ...look, variant: 'soft' } }

export const parts = [
  { Component: Toolbar.Root, name: 'toolbar', styling: { ...look, variant: 'ghost' } },
  { Component: Toolbar.Button, name: 'toolbar-button', ...item },
  { Component: Toolbar.Toggle, name: 'toolbar-toggle', ...item, styling: look },
  { Component: Toolbar.Link, name: 'toolbar-link', ...item },
  { Component: Toolbar.Group, name: 'toolbar-group', around },
  { Component: Toolbar.Separator, name: 'toolbar-separator', around },
]
