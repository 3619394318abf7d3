import { Menu } from 'huetype'
import { PLACED, settingsOf } from '../_popup/popups.js'

const { closed, opened, inside } = settingsOf(Menu)
const within = (Holder) => (part) => inside(<Holder>{part}</Holder>)

export const parts = [
  {
    Component: Menu.Trigger,
    name: 'menu-trigger',
    around: closed,
    props: { children: 'Open' },
    styling: { color: '$error', variant: 'ghost', size: 'lg' },
  },
  {
    Component: Menu.Content,
    name: 'menu-content',
    around: opened,
    styling: { ...PLACED, color: '$error', size: 'lg' },
  },
  {
    Component: Menu.Item,
    name: 'menu-item',
    props: { children: 'Text' },
    around: inside,
    styling: { color: '$error', shortcut: 'K' },
  },
  { Component: Menu.LinkItem, name: 'menu-link-item', props: { children: 'Text' }, around: inside },
  {
    Component: Menu.CheckboxItem,
    name: 'menu-checkbox-item',
    props: { children: 'Text' },
    around: inside,
  },
  { Component: Menu.Group, name: 'menu-group', around: inside },
  { Component: Menu.RadioGroup, name: 'menu-radio-group', around: inside },
  { Component: Menu.Separator, name: 'menu-separator', around: inside },
  {
    Component: Menu.RadioItem,
    name: 'menu-radio-item',
    around: within(Menu.RadioGroup),
    props: { value: 'a', children: 'Text' },
  },
  {
    Component: Menu.GroupLabel,
    name: 'menu-group-label',
    props: { children: 'Text' },
    around: within(Menu.Group),
  },
  {
    Component: Menu.SubmenuTrigger,
    name: 'menu-submenu-trigger',
    props: { children: 'Text' },
    around: within(Menu.SubmenuRoot),
  },
]

const SampleMenu = ({ label = 'Open', text = 'Inside', trigger = {}, content = {}, ...root }) => (
  <Menu.Root {...root}>
    <Menu.Trigger {...trigger}>{label}</Menu.Trigger>
    <Menu.Content {...content}>
      <Menu.Item>{text}</Menu.Item>
    </Menu.Content>
  </Menu.Root>
)

export const popups = [{ name: 'Menu', Sample: SampleMenu }]
