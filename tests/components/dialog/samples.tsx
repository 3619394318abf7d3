import { Dialog } from 'huetype'
import { settingsOf, titled } from '../_popup/popups.js'

const { closed, opened, inside } = settingsOf(Dialog)

export const parts = [
  {
    Component: Dialog.Trigger,
    name: 'dialog-trigger',
    around: closed,
    props: { children: 'Open' },
    styling: { color: '$error', variant: 'ghost', size: 'lg' },
  },
  { Component: Dialog.Content, name: 'dialog-content', around: opened, styling: { size: 'lg' } },
  { Component: Dialog.Title, name: 'dialog-title', props: { children: 'Text' }, around: inside },
  {
    Component: Dialog.Description,
    name: 'dialog-description',
    props: { children: 'Text' },
    around: inside,
  },
  { Component: Dialog.Actions, name: 'dialog-actions', around: inside },
  {
    Component: Dialog.Close,
    name: 'dialog-close',
    around: inside,
    styling: { color: '$error', variant: 'ghost', size: 'lg' },
  },
]

export const popups = [{ name: 'Dialog', Sample: titled(Dialog) }]
