import { Drawer } from 'huetype'
import { settingsOf, titled } from '../_popup/popups.js'

const { closed, opened } = settingsOf(Drawer)

export const parts = [
  {
    Component: Drawer.Trigger,
    name: 'drawer-trigger',
    around: closed,
    props: { children: 'Open' },
    styling: { color: '$error', variant: 'ghost', size: 'lg' },
  },
  {
    Component: Drawer.Content,
    name: 'drawer-content',
    around: opened,
    props: { children: 'Text' },
    styling: { size: 'lg' },
  },
]

export const popups = [{ name: 'Drawer', Sample: titled(Drawer) }]
