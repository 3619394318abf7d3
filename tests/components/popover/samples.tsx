import { Popover } from 'huetype'
import { PLACED, settingsOf, titled } from '../_popup/popups.js'

const { closed, opened, inside } = settingsOf(Popover)

export const parts = [
  {
    Component: Popover.Trigger,
    name: 'popover-trigger',
    around: closed,
    props: { children: 'Open' },
    styling: { color: '$error', variant: 'ghost', size: 'lg' },
  },
  {
    Component: Popover.Content,
    name: 'popover-content',
    around: opened,
    styling: { ...PLACED, size: 'lg' },
  },
  { Component: Popover.Title, name: 'popover-title', props: { children: 'Text' }, around: inside },
  {
    Component: Popover.Description,
    name: 'popover-description',
    props: { children: 'Text' },
    around: inside,
  },
  {
    Component: Popover.Close,
    name: 'popover-close',
    around: inside,
    styling: { color: '$error', variant: 'ghost', size: 'lg' },
  },
]

export const popups = [{ name: 'Popover', Sample: titled(Popover) }]
