'use client'
// Radix Themes has no drawer, navigation link, breadcrumbs or pagination: the nearest stands in.
import { Avatar, Badge, Box, Button, Checkbox, CheckboxGroup, Container } from '@radix-ui/themes'
import { ContextMenu, DataList, Dialog, Flex, Grid, Heading, HoverCard } from '@radix-ui/themes'
import { IconButton, Link, Progress, RadioCards, ScrollArea, Separator } from '@radix-ui/themes'
import { Table, Text, TextField } from '@radix-ui/themes'
import { day, money } from './admin-data.js'
import { Icon } from './admin-icons.js'
import { COLORS, COLUMNS, PAGES, SETTINGS, useOrders } from './orders.js'

const links = (pages) =>
  Object.entries(pages).map(([name, icon]) => (
    <Button key={name} asChild variant={name === 'Orders' ? 'soft' : 'ghost'}>
      <a href={`#${name}`}>
        <Icon name={icon} /> {name}
      </a>
    </Button>
  ))

const Navigation = () => (
  <>
    <Flex gap="3" align="center">
      <Avatar fallback={<Icon name="logo" />} size="2" />
      <Text weight="bold">Ledger</Text>
    </Flex>
    <ScrollArea>
      <Flex direction="column" gap="2" asChild>
        <nav>
          {links(PAGES)}
          <details open>
            <summary>Settings</summary>
            <Flex direction="column" gap="2">
              {links(SETTINGS)}
            </Flex>
          </details>
        </nav>
      </Flex>
    </ScrollArea>
    <Text size="2">This month</Text>
    <Progress value={64} />
  </>
)

const Filters = () => (
  <Dialog.Root>
    <Dialog.Trigger>
      <Button variant="soft" color="gray">
        <Icon name="sliders" /> Filters
      </Button>
    </Dialog.Trigger>
    <Dialog.Content>
      <Dialog.Title>Filters</Dialog.Title>
      <CheckboxGroup.Root>
        {Object.keys(COLORS).map((each) => (
          <CheckboxGroup.Item key={each} value={each}>
            {each}
          </CheckboxGroup.Item>
        ))}
      </CheckboxGroup.Root>
      <TextField.Root type="date" aria-label="Placed from" />
      <Dialog.Close>
        <Button>Show orders</Button>
      </Dialog.Close>
    </Dialog.Content>
  </Dialog.Root>
)

const Details = ({ order, onClose }) => (
  <Dialog.Root open onOpenChange={onClose}>
    <Dialog.Content>
      <Dialog.Title>Order #{order.id}</Dialog.Title>
      <DataList.Root>
        <DataList.Item>
          <DataList.Label>Customer</DataList.Label>
          <DataList.Value>{order.customer}</DataList.Value>
        </DataList.Item>
      </DataList.Root>
      <Separator />
      <RadioCards.Root defaultValue="standard">
        <RadioCards.Item value="standard">Standard</RadioCards.Item>
        <RadioCards.Item value="express">Express</RadioCards.Item>
      </RadioCards.Root>
      <input type="file" aria-label="Customs form" />
    </Dialog.Content>
  </Dialog.Root>
)

const Row = ({ order, state }) => (
  <ContextMenu.Root>
    <ContextMenu.Trigger>
      <Table.Row>
        <Table.Cell>
          <Checkbox
            aria-label={`Select order ${order.id}`}
            checked={state.selected.includes(order.id)}
            onCheckedChange={() => state.toggle(order.id)}
          />
        </Table.Cell>
        <Table.Cell>
          <Link href="#order" onClick={() => state.setOpened(order)}>
            #{order.id}
          </Link>
        </Table.Cell>
        <Table.Cell>
          <HoverCard.Root>
            <HoverCard.Trigger>
              <Link href="#Customers">{order.customer}</Link>
            </HoverCard.Trigger>
            <HoverCard.Content>
              <Avatar fallback={order.customer[0]} />
              <Text>{order.email}</Text>
            </HoverCard.Content>
          </HoverCard.Root>
        </Table.Cell>
        <Table.Cell>{day(order.date)}</Table.Cell>
        <Table.Cell>
          <Badge color={COLORS[order.status]}>{order.status}</Badge>
        </Table.Cell>
        <Table.Cell>{order.items}</Table.Cell>
        <Table.Cell>{money(order.total)}</Table.Cell>
      </Table.Row>
    </ContextMenu.Trigger>
    <ContextMenu.Content>
      <ContextMenu.Item onClick={() => state.setOpened(order)}>Open</ContextMenu.Item>
      <ContextMenu.Separator />
      <ContextMenu.Item color="red">Archive</ContextMenu.Item>
    </ContextMenu.Content>
  </ContextMenu.Root>
)

export function Admin() {
  const state = useOrders()
  return (
    <Grid columns={{ initial: '1', md: '15rem minmax(0,1fr)' }}>
      <Flex
        direction="column"
        gap="3"
        p="3"
        height="100dvh"
        display={{ initial: 'none', md: 'flex' }}
      >
        <Navigation />
      </Flex>
      <Container p="5">
        <Flex direction="column" gap="4">
          <Flex align="center" gap="2">
            <Dialog.Root>
              <Box display={{ md: 'none' }}>
                <Dialog.Trigger>
                  <IconButton aria-label="Menu" variant="ghost">
                    <Icon name="menu" />
                  </IconButton>
                </Dialog.Trigger>
              </Box>
              <Dialog.Content>
                <Navigation />
              </Dialog.Content>
            </Dialog.Root>
            <Box flexGrow="1">
              <Link href="#Home">Store</Link> / Orders
            </Box>
            <Avatar fallback="SO" size="2" />
          </Flex>
          <Heading>Orders</Heading>
          <Text size="2" color="gray">
            Some paid orders are ready to ship.
          </Text>
          <Flex gap="2" align="center">
            <TextField.Root
              placeholder="Search orders"
              value={state.search}
              onChange={(event) => state.setSearch(event.target.value)}
            >
              <TextField.Slot>
                <Icon name="search" />
              </TextField.Slot>
            </TextField.Root>
            <Filters />
            <Text size="2" role="status">
              {state.selected.length} selected
            </Text>
            <Button variant="soft" disabled>
              <Icon name="truck" /> Ship
            </Button>
            <Button variant="soft" disabled>
              <Icon name="archive" /> Archive
            </Button>
          </Flex>
          <Table.Root variant="surface">
            <Table.Header>
              <Table.Row>
                <Table.ColumnHeaderCell>
                  <Checkbox aria-label="Select all" />
                </Table.ColumnHeaderCell>
                {COLUMNS.map((name) => (
                  <Table.ColumnHeaderCell key={name}>{name}</Table.ColumnHeaderCell>
                ))}
              </Table.Row>
            </Table.Header>
            <Table.Body>
              {state.shown.map((order) => (
                <Row key={order.id} order={order} state={state} />
              ))}
            </Table.Body>
          </Table.Root>
          <Flex gap="1" align="center">
            <Text size="2">{state.found.length} orders</Text>
            {[1, 2, 3, 4, 5, 6, 7, 8, 9].map((page) => (
              <Button key={page} variant="soft" onClick={() => state.setPage(page)}>
                {page}
              </Button>
            ))}
          </Flex>
        </Flex>
      </Container>
      {state.opened && <Details order={state.opened} onClose={() => state.setOpened(undefined)} />}
    </Grid>
  )
}
