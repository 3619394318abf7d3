import { screen } from '@testing-library/react'
import { Avatar, Card, Code, Kbd, Link, Table } from 'huetype'
import { expect, test } from 'vitest'
import { seededColors } from '../../contrast/colors.js'
import { edgeProbe, everyText, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'

const content = (
  <>
    <Link href="#a">link</Link>
    <Kbd>key</Kbd>
    {(['solid', 'soft', 'outline', 'ghost'] as const).map((variant) => (
      <Code key={variant} color="$primary" variant={variant}>
        {variant} code
      </Code>
    ))}
    {(['solid', 'soft', 'outline'] as const).map((variant) => (
      <Avatar key={variant} name="Sample User" variant={variant}>
        {variant}
      </Avatar>
    ))}
    <Table.Root>
      <Table.Caption>caption</Table.Caption>
      <Table.Header>
        <Table.Row>
          <Table.HeaderCell>header</Table.HeaderCell>
        </Table.Row>
      </Table.Header>
      <Table.Footer>
        <Table.Row>
          <Table.Cell>
            <Link href="#a">link in a footer</Link>
          </Table.Cell>
        </Table.Row>
      </Table.Footer>
    </Table.Root>
  </>
)

test.each([
  ['a plain', {}],
  ['a soft', { color: '$primary' }],
  ['a solid', { color: '$primary', variant: 'solid' }],
  ['a see-through', { variant: 'ghost' }],
] as const)('content and its focus rings are readable in any colour on %s card', (_, card) => {
  renderThemed(<Card {...card}>{content}</Card>)
  const probes = [
    ...everyText(),
    edgeProbe('ring of a link', screen.getByText('link'), 'outline-color'),
    edgeProbe('ring of a table', document.querySelector('.ht-table'), 'outline-color'),
  ]
  expect(measure(probes, seededColors(60)).failures).toEqual([])
})
