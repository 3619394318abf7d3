import { Avatar, Checkbox, ContextMenu, HoverCard, Link, Stack, styled, Table, Text } from 'huetype'
import { day, money, type Order } from './admin-data.js'
import { StatusBadge } from './admin-drawers.js'

export interface Sort {
  by: 'id' | 'total'
  direction: Table.SortDirection
}

// On a phone, the table keeps the columns that matter most, and does not scroll.
const wide = { display: 'none', '@md': { display: 'table-cell' } } as const
const WideCell = styled(Table.Cell, wide)
const WideHeaderCell = styled(Table.HeaderCell, wide)
const tick = { width: '$4', paddingInlineEnd: 0 } as const

const Customer = ({ order }: { order: Order }) => (
  <HoverCard.Root>
    <HoverCard.Trigger href="#Customers" target="_self" color="$text" underline="hover">
      {order.customer}
    </HoverCard.Trigger>
    <HoverCard.Content align="start">
      <Stack direction="row" gap="$3" align="center">
        <Avatar name={order.customer} size="lg" />
        <Stack gap="$0">
          <Text weight="$bold">{order.customer}</Text>
          <Text color="$muted" truncate>
            {order.email}
          </Text>
        </Stack>
      </Stack>
    </HoverCard.Content>
  </HoverCard.Root>
)

interface Props {
  orders: Order[]
  sort: Sort
  onSort: (sort: Sort) => void
  selected: number[]
  onSelect: (ids: number[]) => void
  onOpen: (id: number) => void
  onArchive: (ids: number[]) => void
}

export function OrderTable({ orders, sort, onSort, selected, onSelect, onOpen, onArchive }: Props) {
  const sorting = (by: Sort['by']) => ({
    sort: sort.by === by ? sort.direction : ('none' as const),
    onSortChange: (direction: Sort['direction']) => onSort({ by, direction }),
  })
  const isAll = selected.length > 0 && selected.length === orders.length
  return (
    <Table.Root aria-label="Orders" css={{ '& > table': { width: '100%' } }}>
      <Table.Header>
        <Table.Row>
          <Table.HeaderCell css={tick}>
            <Checkbox
              aria-label="Select all"
              checked={isAll}
              indeterminate={selected.length > 0 && !isAll}
              onCheckedChange={(isOn) => onSelect(isOn ? orders.map(({ id }) => id) : [])}
            />
          </Table.HeaderCell>
          <Table.HeaderCell {...sorting('id')}>Order</Table.HeaderCell>
          <WideHeaderCell>Customer</WideHeaderCell>
          <WideHeaderCell>Date</WideHeaderCell>
          <Table.HeaderCell>Status</Table.HeaderCell>
          <WideHeaderCell align="end">Items</WideHeaderCell>
          <Table.HeaderCell align="end" {...sorting('total')}>
            Total
          </Table.HeaderCell>
        </Table.Row>
      </Table.Header>
      <Table.Body>
        {orders.map((order) => (
          <ContextMenu.Root key={order.id}>
            <ContextMenu.Trigger render={<Table.Row />}>
              <Table.Cell css={tick}>
                <Checkbox
                  aria-label={`Select order ${order.id}`}
                  checked={selected.includes(order.id)}
                  onCheckedChange={(isOn) =>
                    onSelect(
                      isOn ? [...selected, order.id] : selected.filter((id) => id !== order.id),
                    )
                  }
                />
              </Table.Cell>
              <Table.Cell>
                <Link
                  as="button"
                  weight="$medium"
                  underline="hover"
                  onClick={() => onOpen(order.id)}
                >{`#${order.id}`}</Link>
              </Table.Cell>
              <WideCell>
                <Customer order={order} />
              </WideCell>
              <WideCell css={{ color: '$muted' }}>{day(order.date)}</WideCell>
              <Table.Cell>
                <StatusBadge status={order.status} />
              </Table.Cell>
              <WideCell align="end" css={{ color: '$muted' }}>
                {order.items}
              </WideCell>
              <Table.Cell align="end">{money(order.total)}</Table.Cell>
            </ContextMenu.Trigger>
            <ContextMenu.Content>
              <ContextMenu.Item onClick={() => onOpen(order.id)}>Open</ContextMenu.Item>
              <ContextMenu.LinkItem href={`mailto:${order.email}`}>
                Write to the customer
              </ContextMenu.LinkItem>
              <ContextMenu.Separator />
              <ContextMenu.Item color="$error" onClick={() => onArchive([order.id])}>
                Archive
              </ContextMenu.Item>
            </ContextMenu.Content>
          </ContextMenu.Root>
        ))}
        {orders.length === 0 && (
          <Table.Row>
            <Table.Cell colSpan={7} align="center" css={{ height: '10rem', color: '$muted' }}>
              No order matches.
            </Table.Cell>
          </Table.Row>
        )}
      </Table.Body>
    </Table.Root>
  )
}
