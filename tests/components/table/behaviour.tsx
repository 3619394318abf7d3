import { screen, waitFor } from '@testing-library/react'
import { Badge, Card, Table, VisuallyHidden } from 'huetype'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'
import { LONG, narrowAndZoomed } from '../conditions.js'

const Invoices = ({ note = 'Paid', ...props }) => (
  <Table.Root {...props}>
    <Table.Caption>Invoices</Table.Caption>
    <Table.Header>
      <Table.Row>
        <Table.HeaderCell>Status</Table.HeaderCell>
        <Table.HeaderCell align="end">Amount</Table.HeaderCell>
      </Table.Row>
    </Table.Header>
    <Table.Body>
      <Table.Row>
        <Table.Cell>
          <Badge>{note}</Badge>
        </Table.Cell>
        <Table.Cell>
          <VisuallyHidden>Nothing</VisuallyHidden>
        </Table.Cell>
      </Table.Row>
    </Table.Body>
  </Table.Root>
)

test('it is a real table, named by its caption, whose cells follow its size', () => {
  renderThemed(<Invoices size="lg" />)
  expect(screen.getByRole('table')).toHaveAccessibleName('Invoices')
  expect(screen.getByRole('columnheader', { name: 'Amount' })).toHaveStyle({
    textAlign: 'end',
    paddingTop: '16px',
  })
})

test('too wide, it scrolls by keyboard and leaves the page its width', async () => {
  await narrowAndZoomed()
  renderThemed(
    <Card>
      <Invoices note={LONG} />
    </Card>,
  )
  expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(320)
  await userEvent.keyboard('{Tab}{ArrowRight}')
  await waitFor(() => expect(document.querySelector('.ht-table')!.scrollLeft).toBeGreaterThan(0))
})
