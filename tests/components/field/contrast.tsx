import { Card, Checkbox, Field, IconButton, Select } from 'huetype'
import { expect, test } from 'vitest'
import { seededColors } from '../../contrast/colors.js'
import { everyText, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'

const COLORS = seededColors(52)

const ITEMS = ['One', 'Two']

test("a field's text and an icon button's icon are readable in any colour", () => {
  renderThemed(
    <Field label="Label" description="Hint" error="Wrong">
      {['solid', 'soft', 'outline', 'ghost'].map((variant) => (
        <IconButton key={variant} variant={variant} aria-label="Add">
          +
        </IconButton>
      ))}
    </Field>,
  )
  expect(measure(everyText(), COLORS, ['--color-primary', '--color-error']).failures).toEqual([])
})

test('labels, hints and errors are readable on a solid card of any colour', () => {
  renderThemed(
    <Card color="$primary" variant="solid">
      <Field label="Label" description="Hint" error="Wrong">
        <Checkbox description="More">Agree</Checkbox>
        <Select items={ITEMS} placeholder="Choose" />
      </Field>
    </Card>,
  )
  expect(measure(everyText(), COLORS).failures).toEqual([])
})
