import { HoverCard } from 'huetype'
import { userEvent } from 'vitest/browser'
import { PLACED, settingsOf } from '../_popup/popups.js'

const { closed, opened } = settingsOf(HoverCard)
const props = { children: 'Text' }

export const parts = [
  {
    Component: HoverCard.Trigger,
    name: 'hover-card-trigger',
    around: closed,
    props,
    styling: { color: '$error', size: 'lg', underline: 'hover', delay: 5 },
  },
  {
    Component: HoverCard.Content,
    name: 'hover-card-content',
    around: opened,
    props,
    styling: { ...PLACED, size: 'lg' },
  },
]

// A hover card has no role of its own, and the suites find a popup by one.
const Sample = ({ label = 'Open', text = 'Inside', content = {}, ...root }) => (
  <HoverCard.Root {...root}>
    <HoverCard.Trigger href="#person" delay={0}>
      {label}
    </HoverCard.Trigger>
    <HoverCard.Content role="tooltip" {...content}>
      {text}
    </HoverCard.Content>
  </HoverCard.Root>
)

export const popups = [
  { name: 'HoverCard', Sample, open: (element) => userEvent.hover(element), hasButton: false },
]
