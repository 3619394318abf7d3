import { Badge, Card, Heading, Text } from 'huetype'
import { expect, test } from 'vitest'
import { seededColors } from '../../contrast/colors.js'
import { everyText, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'

const VARIANTS = ['solid', 'soft', 'outline', 'ghost']

test('badges, coloured cards and coloured text are readable in any colour', () => {
  renderThemed(
    <>
      {VARIANTS.map((variant) => (
        <Card key={variant} color="$primary" variant={variant}>
          <Heading>{variant} card</Heading>
          <Text color="$muted">muted in a {variant} card</Text>
          <Text color="$primary">coloured in a {variant} card</Text>
        </Card>
      ))}
      {VARIANTS.map((variant) => (
        <Badge key={variant} variant={variant}>
          {variant} badge
        </Badge>
      ))}
      <Text color="$primary">text</Text>
    </>,
  )
  expect(measure(everyText(), seededColors(100)).failures).toEqual([])
})
