import { screen, waitFor } from '@testing-library/react'
import { Badge, Button, Card, Table, VisuallyHidden } from 'huetype'
import { useState } from 'react'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed, styleOf } from '../../render.js'
import { isOnTop } from '../_popup/popups.js'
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
    paddingLeft: '20px',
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

const Rows = ({ rows, header = <Table.HeaderCell>Name</Table.HeaderCell>, ...props }) => (
  <Table.Root {...props}>
    <Table.Header>
      <Table.Row>{header}</Table.Row>
    </Table.Header>
    <Table.Body>
      {rows.map((cells, row) => (
        <Table.Row key={row}>
          {cells.map((cell, column) => (
            <Table.Cell key={column}>{cell}</Table.Cell>
          ))}
        </Table.Row>
      ))}
    </Table.Body>
  </Table.Root>
)

const bodyRows = () => [...document.querySelectorAll<HTMLElement>('tbody > tr')]

test.each(['sm', 'md', 'lg'])('at size %s, a row with a control is as tall as the rest', (size) => {
  const cells = [
    'Text',
    <Badge key="a">Paid</Badge>,
    <Button key="b" size={size}>
      Go
    </Button>,
    'Last',
  ]
  renderThemed(<Rows size={size} rows={cells.map((cell) => [cell])} />)
  const heights = bodyRows().map((row) => row.getBoundingClientRect().height)
  expect(Math.max(...heights) - Math.min(...heights)).toBeLessThan(1)
})

test('a row shows the pointer', async () => {
  renderThemed(<Rows rows={[['One'], ['Two']]} />)
  await userEvent.hover(screen.getByText('One'))
  const [hovered, other] = bodyRows().map((row) => styleOf(row).backgroundColor)
  expect(hovered).not.toBe(other)
})

test('on a phone, many columns scroll before their text wraps', () => {
  const rows = [Array(5).fill('North Cycles'), Array(5).fill('A')]
  renderThemed(<Rows rows={rows} css={{ width: 340 }} />)
  const box = document.querySelector('.ht-table')!
  expect(box.scrollWidth).toBeGreaterThan(box.clientWidth)
  expect(bodyRows()[0].offsetHeight).toBeLessThanOrEqual(bodyRows()[1].offsetHeight + 1)
})

test('a sortable header asks for each direction in turn, and says which holds', async () => {
  function Sorted() {
    const [sort, setSort] = useState<Table.SortDirection>()
    const header = (
      <Table.HeaderCell sort={sort} onSortChange={setSort}>
        Name
      </Table.HeaderCell>
    )
    return <Rows rows={[]} header={header} />
  }
  renderThemed(<Sorted />)
  const cell = screen.getByRole('columnheader', { name: 'Name' })
  expect(cell).not.toHaveAttribute('aria-sort')
  await userEvent.click(cell)
  expect(cell).toHaveAttribute('aria-sort', 'ascending')
  await userEvent.keyboard('{Enter}')
  expect(cell).toHaveAttribute('aria-sort', 'descending')
  expect(screen.getByRole('button', { name: 'Name' })).toHaveFocus()
})

test('a sticky header stays over the rows, and never covers the focus', async () => {
  const rows = Array.from({ length: 30 }, (_, row) => [<Button key="a">Row {row}</Button>])
  renderThemed(<Rows rows={rows} stickyHeader css={{ maxHeight: 200 }} />)
  screen.getByText('Row 20').focus()
  for (let step = 0; step < 3; step++) {
    await userEvent.tab({ shift: true })
    expect(isOnTop(document.activeElement)).toBe(true)
  }
  expect(document.querySelector('.ht-table')!.scrollTop).toBeGreaterThan(500)
  expect(isOnTop(screen.getByText('Name'))).toBe(true)
})
