'use client'
import { Avatar, Box, Breadcrumbs, Container, Drawer, Grid, Heading, IconButton } from 'huetype'
import { Input, Pagination, Stack, styled, Text, Toolbar } from 'huetype'
import { useState, type ReactNode } from 'react'
import { ORDERS, type Order } from './admin-data.js'
import { Details, Filters, NO_FILTER, type Filter } from './admin-drawers.js'
import { Icon } from './admin-icons.js'
import { Brand, Navigation } from './admin-navigation.js'
import { OrderTable, type Sort } from './admin-table.js'

const PER_PAGE = 10

const SideBar = styled('aside', {
  position: 'sticky',
  top: 0,
  display: 'none',
  flexDirection: 'column',
  gap: '$3',
  boxSizing: 'border-box',
  height: '100dvh',
  padding: '$3',
  borderInlineEnd: '1px solid $border',
  backgroundColor: '$surface',
  '@lg': { display: 'flex' },
})

/** A side bar beside the page, or in a narrow window a drawer behind a button. */
function Frame({ waiting, children }: { waiting: number; children: ReactNode }) {
  const [isOpen, setOpen] = useState(false)
  return (
    <Grid columns={{ '@initial': 1, '@lg': '15rem minmax(0,1fr)' }} gap="$0">
      <SideBar>
        <Box css={{ padding: '2px $2' }}>
          <Brand />
        </Box>
        <Navigation waiting={waiting} />
      </SideBar>
      <div>
        <Box as="header" css={{ borderBottom: '1px solid $border' }}>
          <Container size="xl">
            <Stack direction="row" align="center" gap="$2" css={{ minHeight: '3.5rem' }}>
              <Drawer.Root side="inline-start" open={isOpen} onOpenChange={setOpen}>
                <Drawer.Trigger
                  render={<IconButton aria-label="Menu" variant="ghost" color="$neutral" />}
                  css={{ marginInlineStart: '-$2', '@lg': { display: 'none' } }}
                >
                  <Icon name="menu" />
                </Drawer.Trigger>
                <Drawer.Content size="sm" css={{ gap: '$3', padding: '$3' }}>
                  <Drawer.Title css={{ margin: '$2' }}>
                    <Brand />
                  </Drawer.Title>
                  <Navigation waiting={waiting} onNavigate={() => setOpen(false)} />
                  <Drawer.Close />
                </Drawer.Content>
              </Drawer.Root>
              <Breadcrumbs.Root css={{ flex: 1 }}>
                <Breadcrumbs.Item href="#Home" target="_self">
                  Store
                </Breadcrumbs.Item>
                <Breadcrumbs.Item current>Orders</Breadcrumbs.Item>
              </Breadcrumbs.Root>
              <Avatar name="Store Owner" size="sm" color="$neutral" />
            </Stack>
          </Container>
        </Box>
        <Container as="main" size="xl" css={{ paddingBlock: '$6' }}>
          {children}
        </Container>
      </div>
    </Grid>
  )
}

const matches = (order: Order, search: string, { statuses, from, to }: Filter) =>
  `#${order.id} ${order.customer}`.toLowerCase().includes(search.trim().toLowerCase()) &&
  (statuses.length === 0 || statuses.includes(order.status)) &&
  order.date >= from &&
  (!to || order.date <= to)

export function Admin() {
  const [orders, setOrders] = useState(ORDERS)
  const [search, setSearch] = useState('')
  const [filter, setFilter] = useState(NO_FILTER)
  const [sort, setSort] = useState<Sort>({ by: 'id', direction: 'descending' })
  const [askedPage, setPage] = useState(1)
  const [ticked, setTicked] = useState<number[]>([])
  const [openId, setOpenId] = useState<number>()

  const sign = sort.direction === 'ascending' ? 1 : -1
  const found = orders
    .filter((order) => matches(order, search, filter))
    .sort((a, b) => sign * (a[sort.by] - b[sort.by]))
  const pages = Math.max(1, Math.ceil(found.length / PER_PAGE))
  const page = Math.min(askedPage, pages)
  const skipped = (page - 1) * PER_PAGE
  const shown = found.slice(skipped, skipped + PER_PAGE)
  const selected = ticked.filter((id) => shown.some((order) => order.id === id))
  const opened = orders.find(({ id }) => id === openId)
  const paid = orders.filter(({ status }) => status === 'Paid').map(({ id }) => id)
  const shippable = selected.filter((id) => paid.includes(id))

  const fromFirstPage =
    <T,>(set: (value: T) => void) =>
    (value: T) => {
      set(value)
      setPage(1)
    }
  const archive = (ids: number[]) => setOrders(orders.filter(({ id }) => !ids.includes(id)))
  const ship = (ids: number[]) =>
    setOrders(orders.map((each) => (ids.includes(each.id) ? { ...each, status: 'Shipped' } : each)))

  return (
    <Frame waiting={paid.length}>
      <Stack>
        <Stack gap="$1">
          <Heading as="h1">Orders</Heading>
          <Text size="sm" color="$muted">{`${paid.length} paid orders are ready to ship.`}</Text>
        </Stack>
        <Stack direction="row" gap="$2" wrap>
          <Input
            type="search"
            aria-label="Search orders"
            placeholder="Search orders"
            start={<Icon name="search" />}
            value={search}
            onValueChange={fromFirstPage(setSearch)}
            css={{ flex: '1 1 10rem', '@sm': { maxWidth: '20rem' } }}
          />
          <Filters value={filter} onChange={fromFirstPage(setFilter)} />
          <Toolbar.Root
            aria-label="Selected orders"
            variant="ghost"
            css={{ width: '100%', '@sm': { width: 'auto', marginInlineStart: 'auto' } }}
          >
            <Text size="sm" color="$muted" role="status" css={{ flex: 1, marginInlineEnd: '$2' }}>
              {`${selected.length} selected`}
            </Text>
            <Toolbar.Button disabled={shippable.length === 0} onClick={() => ship(shippable)}>
              <Icon name="truck" /> Ship
            </Toolbar.Button>
            <Toolbar.Button disabled={selected.length === 0} onClick={() => archive(selected)}>
              <Icon name="archive" /> Archive
            </Toolbar.Button>
          </Toolbar.Root>
        </Stack>
        <OrderTable
          orders={shown}
          sort={sort}
          onSort={fromFirstPage(setSort)}
          selected={selected}
          onSelect={setTicked}
          onOpen={setOpenId}
          onArchive={archive}
        />
        <Stack
          direction={{ '@initial': 'column', '@sm': 'row' }}
          align="center"
          justify="between"
          gap="$3"
        >
          <Text size="sm" color="$muted">
            {found.length > 0
              ? `${skipped + 1}–${skipped + shown.length} of ${found.length} orders`
              : 'No orders'}
          </Text>
          <Pagination count={pages} page={page} onPageChange={setPage} variant="soft" />
        </Stack>
      </Stack>
      {opened && (
        <Details
          key={opened.id}
          order={opened}
          onShip={() => ship([opened.id])}
          onClosed={() => setOpenId(undefined)}
        />
      )}
    </Frame>
  )
}
