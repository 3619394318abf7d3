import { Table } from 'huetype'

const inTable = (part) => <Table.Root>{part}</Table.Root>
const inBody = (part) => inTable(<tbody>{part}</tbody>)
const inRow = (part) => inBody(<tr>{part}</tr>)

export const parts = [
  {
    Component: Table.Root,
    name: 'table',
    inner: 'table',
    styling: { variant: 'ghost', size: 'lg' },
  },
  { Component: Table.Caption, name: 'table-caption', around: inTable },
  { Component: Table.Header, name: 'table-header', around: inTable },
  { Component: Table.Body, name: 'table-body', around: inTable },
  { Component: Table.Footer, name: 'table-footer', around: inTable },
  { Component: Table.Row, name: 'table-row', around: inBody },
  {
    Component: Table.HeaderCell,
    name: 'table-header-cell',
    props: { children: 'Text', sort: 'ascending', onSortChange() {} },
    around: inRow,
    styling: { align: 'end' },
  },
  {
    Component: Table.Cell,
    name: 'table-cell',
    props: { children: 'Text' },
    around: inRow,
    styling: { align: 'end' },
  },
]
