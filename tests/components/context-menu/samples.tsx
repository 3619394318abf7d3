import { ContextMenu } from 'huetype'
import { userEvent } from 'vitest/browser'
import { settingsOf } from '../_popup/popups.js'

export const parts = [
  {
    Component: ContextMenu.Trigger,
    name: 'context-menu-trigger',
    around: settingsOf(ContextMenu).closed,
    props: { children: 'Open' },
  },
]

const Sample = ({ label = 'Open', text = 'Inside', content = {}, ...root }) => (
  <ContextMenu.Root {...root}>
    <ContextMenu.Trigger>{label}</ContextMenu.Trigger>
    <ContextMenu.Content {...content}>
      <ContextMenu.Item>{text}</ContextMenu.Item>
    </ContextMenu.Content>
  </ContextMenu.Root>
)

export const popups = [
  {
    name: 'ContextMenu',
    Sample,
    open: (element) => userEvent.click(element, { button: 'right' }),
    hasButton: false,
  },
]
