import type { Meta, StoryObj } from '@storybook/react-vite'
import { Badge, Table } from 'huetype'
import * as control from '../controls.js'
import { of } from './_popup/popups.js'
import { source } from '../source.js'
import { SortedTable } from './examples/sorted-table.js'
import sortedTableCode from './examples/sorted-table.tsx?raw'

const INVOICES = [
  ['1001', 'Paid', '$success', '$1,200.00'],
  ['1002', 'Due', '$warning', '$250.00'],
  ['1003', 'Overdue', '$error', '$95.00'],
] as const

/**
 * A table of `Root`, `Caption`, `Header`, `Body`, `Footer`, `Row`, `HeaderCell` and `Cell`. When
 * it is too wide it scrolls sideways, by keyboard too.
 */
const meta: Meta<Table.RootProps> = {
  title: 'Data/Table',
  argTypes: {
    ...of('Root', {
      variant: control.variant('outline', ['outline', 'ghost']),
      size: control.size(),
      stickyHeader: control.flag('Keeps the header in view while the rows scroll.'),
      ...control.restyling,
    }),
    ...of('Cell and HeaderCell', {
      align: control.listed('Use `end` for numbers.', "'start' | 'center' | 'end'", "'start'"),
    }),
    ...of('HeaderCell', {
      sort: control.listed(
        'How the rows are sorted by this column.',
        "'ascending' | 'descending' | 'none'",
      ),
      onSortChange: control.listed(
        'Makes the cell a button, and is called with the direction that it asks for.',
        '(direction: SortDirection) => void',
      ),
    }),
  },
  render: (root) => (
    <Table.Root {...root}>
      <Table.Caption>Invoices</Table.Caption>
      <Table.Header>
        <Table.Row>
          <Table.HeaderCell>Number</Table.HeaderCell>
          <Table.HeaderCell>Status</Table.HeaderCell>
          <Table.HeaderCell align="end">Amount</Table.HeaderCell>
        </Table.Row>
      </Table.Header>
      <Table.Body>
        {INVOICES.map(([number, status, color, amount]) => (
          <Table.Row key={number}>
            <Table.HeaderCell scope="row">{number}</Table.HeaderCell>
            <Table.Cell>
              <Badge color={color}>{status}</Badge>
            </Table.Cell>
            <Table.Cell align="end">{amount}</Table.Cell>
          </Table.Row>
        ))}
      </Table.Body>
      <Table.Footer>
        <Table.Row>
          <Table.Cell colSpan={2}>Total</Table.Cell>
          <Table.Cell align="end">$1,545.00</Table.Cell>
        </Table.Row>
      </Table.Footer>
    </Table.Root>
  ),
}

export default meta
type Story = StoryObj<Table.RootProps>

export const Default: Story = {}

export const Ghost: Story = { args: { variant: 'ghost', size: 'sm' } }

export const SortedAndSticky: Story = {
  name: 'Sorted, with a sticky header',
  render: (root) => <SortedTable {...root} />,
  parameters: source(sortedTableCode),
}
