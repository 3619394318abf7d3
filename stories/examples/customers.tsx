import { Badge, Button, Checkbox, Heading, Input, Select, Stack, Table, Text } from 'huetype'
import { ToggleGroup, VisuallyHidden } from 'huetype'
import { useState } from 'react'
import { COUNTRIES, CUSTOMERS, type Customer } from './customer-data.js'
import { Icon } from './icons.js'

const COLORS = { Active: '$success', Trial: '$info', Late: '$error', Paused: '$neutral' } as const

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' })
const collator = new Intl.Collator('en', { numeric: true })

interface Filter {
  search: string
  country: string
  status: 'All' | 'Trial' | 'Late'
}

const Toolbar = ({ filter, onChange }: { filter: Filter; onChange: (to: Filter) => void }) => (
  <Stack direction="row" gap="$3" wrap={{ '@initial': true, '@lg': false }}>
    <Input
      type="search"
      aria-label="Search customers"
      placeholder="Search customers"
      start={<Icon name="search" />}
      value={filter.search}
      onValueChange={(search) => onChange({ ...filter, search })}
    />
    <Select
      aria-label="Country"
      items={[{ value: '', label: 'All countries' }, ...COUNTRIES]}
      value={filter.country}
      onValueChange={(country) => onChange({ ...filter, country })}
    />
    <ToggleGroup
      aria-label="Status"
      items={['All', 'Trial', 'Late']}
      value={filter.status}
      onValueChange={(status) => onChange({ ...filter, status })}
    />
    <Button variant="soft" color="$neutral">
      <Icon name="download" /> Export
    </Button>
    <Button>
      <Icon name="plus" /> New customer
    </Button>
  </Stack>
)

function DenseTable({ customers }: { customers: Customer[] }) {
  const [[column, direction], setOrder] = useState<[keyof Customer, Table.SortDirection]>([
    'revenue',
    'descending',
  ])
  const sortBy = (own: keyof Customer): Table.HeaderCellProps => ({
    sort: own === column ? direction : 'none',
    onSortChange: (next) => setOrder([own, next]),
  })
  const sign = direction === 'ascending' ? 1 : -1
  const rows = customers.toSorted((a, b) => sign * collator.compare(`${a[column]}`, `${b[column]}`))
  return (
    <Table.Root aria-label="Customers" size="sm" stickyHeader css={{ maxHeight: '32rem' }}>
      <Table.Header>
        <Table.Row>
          <Table.HeaderCell css={{ width: 1 }}>
            <VisuallyHidden>Chosen</VisuallyHidden>
          </Table.HeaderCell>
          <Table.HeaderCell {...sortBy('name')}>Customer</Table.HeaderCell>
          <Table.HeaderCell>Email</Table.HeaderCell>
          <Table.HeaderCell {...sortBy('country')}>Country</Table.HeaderCell>
          <Table.HeaderCell {...sortBy('status')}>Status</Table.HeaderCell>
          <Table.HeaderCell {...sortBy('invoices')} align="end">
            Invoices
          </Table.HeaderCell>
          <Table.HeaderCell {...sortBy('revenue')} align="end">
            Revenue
          </Table.HeaderCell>
        </Table.Row>
      </Table.Header>
      <Table.Body>
        {rows.map(({ name, email, country, status, invoices, revenue }) => (
          <Table.Row key={name}>
            <Table.Cell>
              <Checkbox size="sm" aria-label={`Choose ${name}`} />
            </Table.Cell>
            <Table.HeaderCell scope="row">{name}</Table.HeaderCell>
            <Table.Cell>
              <Text color="$muted">{email}</Text>
            </Table.Cell>
            <Table.Cell>{country}</Table.Cell>
            <Table.Cell>
              <Badge color={COLORS[status]}>{status}</Badge>
            </Table.Cell>
            <Table.Cell align="end">{invoices}</Table.Cell>
            <Table.Cell align="end">{euros.format(revenue)}</Table.Cell>
          </Table.Row>
        ))}
      </Table.Body>
    </Table.Root>
  )
}

export function Customers() {
  const [filter, setFilter] = useState<Filter>({ search: '', country: '', status: 'All' })
  const customers = CUSTOMERS.filter(
    ({ name, country, status }) =>
      name.toLowerCase().includes(filter.search.toLowerCase()) &&
      [country, ''].includes(filter.country) &&
      [status, 'All'].includes(filter.status),
  )
  return (
    <>
      <Stack gap="$1" css={{ marginBottom: '$2' }}>
        <Heading as="h1">Customers</Heading>
        <Text role="status" size="sm" color="$muted">
          {`Showing ${customers.length} of ${CUSTOMERS.length}.`}
        </Text>
      </Stack>
      <Toolbar filter={filter} onChange={setFilter} />
      <DenseTable customers={customers} />
    </>
  )
}
