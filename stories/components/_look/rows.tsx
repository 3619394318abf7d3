// What the stories of the layout and text components share.
import { Card } from 'huetype'
import * as control from '../../controls.js'

export const layoutRows = {
  gap: control.space('The space between children.', '$4'),
  align: control.choice('Where children sit on the cross axis.', [
    'start',
    'center',
    'end',
    'baseline',
    'stretch',
  ]),
  justify: control.choice('Where children sit on the main axis.', [
    'start',
    'center',
    'end',
    'between',
  ]),
  as: control.as('div'),
  ...control.restyling,
}

export const TEXT_SIZES = ['xs', 'sm', 'md', 'lg', 'xl'] as const

export const typographyRows = {
  children: control.text('The text.', 'ReactNode'),
  color: control.color(undefined, 'Any colour token, made dark or light enough to read.'),
  align: control.choice('The side that lines start from.', ['start', 'center', 'end']),
  truncate: control.flag('Keeps the text to one line, with an ellipsis.'),
  ...control.restyling,
}

export const tiles = (count: number) =>
  Array.from({ length: count }, (_, index) => (
    <Card key={index} color="$primary" size="sm">
      Item {index + 1}
    </Card>
  ))
