import { AlertDialog } from 'huetype'
import { settingsOf, titled } from '../_popup/popups.js'

const { closed, opened } = settingsOf(AlertDialog)

export const parts = [
  {
    Component: AlertDialog.Trigger,
    name: 'alert-dialog-trigger',
    around: closed,
    props: { children: 'Open' },
    styling: { color: '$error', variant: 'ghost', size: 'lg' },
  },
  {
    Component: AlertDialog.Content,
    name: 'dialog-content',
    around: opened,
    styling: { size: 'lg' },
  },
]

export const popups = [{ name: 'AlertDialog', Sample: titled(AlertDialog) }]
