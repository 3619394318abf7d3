import { Table } from 'huetype'
import { useState } from 'react'

const NUMBERS = Array.from({ length: 20 }, (_, index) => 1001 + index)

export function SortedTable(root: Table.RootProps) {
  const [sort, setSort] = useState<Table.SortDirection>('ascending')
  return (
    <Table.Root aria-label="Invoices" stickyHeader css={{ maxHeight: '20rem' }} {...root}>
      <Table.Header>
        <Table.Row>
          <Table.HeaderCell sort={sort} onSortChange={setSort}>
            Number
          </Table.HeaderCell>
          <Table.HeaderCell align="end">Amount</Table.HeaderCell>
        </Table.Row>
      </Table.Header>
      <Table.Body>
        {(sort === 'ascending' ? NUMBERS : [...NUMBERS].reverse()).map((number) => (
          <Table.Row key={number}>
            <Table.HeaderCell scope="row">{number}</Table.HeaderCell>
            <Table.Cell align="end">${(number * 37) % 900}.00</Table.Cell>
          </Table.Row>
        ))}
      </Table.Body>
    </Table.Root>
  )
}
