import { Alert, Link, Text } from 'huetype'
import { expect, test } from 'vitest'
import { seededColors } from '../../contrast/colors.js'
import { edgeProbe, everyText, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'

const failuresOf = (probes) => measure(probes, seededColors(60)).failures

const signs = () =>
  [...document.querySelectorAll('svg')].map((sign) => edgeProbe('sign', sign, 'color'))

test('alerts, and the links and text in them, are readable in any colour', () => {
  renderThemed(
    (['solid', 'soft', 'outline'] as const).map((variant) => (
      <Alert key={variant} color="$primary" variant={variant} title={`${variant} title`}>
        {variant} text
        <Link href="#a">{variant} link</Link>
        <Text color="$muted">{variant} muted</Text>
      </Alert>
    )),
  )
  expect(failuresOf([...everyText(), ...signs()])).toEqual([])
})
