import { Button, Tooltip } from 'huetype'
import { userEvent } from 'vitest/browser'
import { PLACED } from '../_popup/popups.js'

export const parts = [
  {
    Component: Tooltip,
    name: 'tooltip',
    props: { content: 'Hint', open: true, children: <Button>Open</Button> },
    styling: { ...PLACED, color: '$error', delay: 5 },
  },
]

const SampleTooltip = ({ label = 'Open', text = 'Inside', content = {}, ...root }) => (
  <Tooltip content={text} delay={0} {...root} {...content}>
    <Button>{label}</Button>
  </Tooltip>
)

export const popups = [
  {
    name: 'Tooltip',
    Sample: SampleTooltip,
    open: (element) => userEvent.hover(element),
    hasButton: false,
  },
]
