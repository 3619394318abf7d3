'use client'
import { ActionIcon, Anchor, Avatar, Badge, Breadcrumbs, Button, Checkbox } from '@mantine/core'
import { Container, Divider, Drawer, Fieldset, FileInput, Flex, Group } from '@mantine/core'
import { HoverCard, Menu, NavLink, Pagination, Progress, Radio, ScrollArea } from '@mantine/core'
import { Stack, Table, Text, TextInput, Title } from '@mantine/core'
import { useState } from 'react'
import { day, money } from './admin-data.js'
import { Icon } from './admin-icons.js'
import { COLORS, COLUMNS, PAGES, SETTINGS, useOrders } from './orders.js'

const links = (pages) =>
  Object.entries(pages).map(([name, icon]) => (
    <NavLink
      key={name}
      href={`#${name}`}
      label={name}
      active={name === 'Orders'}
      leftSection={<Icon name={icon} />}
    />
  ))

const Navigation = () => (
  <>
    <Group>
      <Avatar size="sm">
        <Icon name="logo" />
      </Avatar>
      <Text fw={700}>Ledger</Text>
    </Group>
    <ScrollArea flex={1}>
      <nav>
        {links(PAGES)}
        <NavLink label="Settings" defaultOpened>
          {links(SETTINGS)}
        </NavLink>
      </nav>
    </ScrollArea>
    <Text size="sm">This month</Text>
    <Progress value={64} />
  </>
)

const Filters = (props) => (
  <Drawer title="Filters" position="right" {...props}>
    <Checkbox.Group label="Status">
      {Object.keys(COLORS).map((each) => (
        <Checkbox key={each} value={each} label={each} />
      ))}
    </Checkbox.Group>
    <TextInput type="date" label="Placed from" />
    <Button onClick={props.onClose}>Show orders</Button>
  </Drawer>
)

const Details = ({ order, onClose }) => (
  <Drawer opened onClose={onClose} title={`Order #${order.id}`} position="right">
    <Text>{order.customer}</Text>
    <Divider />
    <Fieldset legend="Shipment">
      <Radio.Group defaultValue="standard">
        <Radio.Card value="standard">Standard</Radio.Card>
        <Radio.Card value="express">Express</Radio.Card>
      </Radio.Group>
      <FileInput label="Customs form" />
    </Fieldset>
  </Drawer>
)

const Row = ({ order, state }) => (
  <Menu>
    <Menu.ContextMenu>
      <Table.Tr>
        <Table.Td>
          <Checkbox
            aria-label={`Select order ${order.id}`}
            checked={state.selected.includes(order.id)}
            onChange={() => state.toggle(order.id)}
          />
        </Table.Td>
        <Table.Td>
          <Anchor component="button" onClick={() => state.setOpened(order)}>
            #{order.id}
          </Anchor>
        </Table.Td>
        <Table.Td>
          <HoverCard>
            <HoverCard.Target>
              <Anchor href="#Customers">{order.customer}</Anchor>
            </HoverCard.Target>
            <HoverCard.Dropdown>
              <Avatar name={order.customer} />
              <Text>{order.email}</Text>
            </HoverCard.Dropdown>
          </HoverCard>
        </Table.Td>
        <Table.Td>{day(order.date)}</Table.Td>
        <Table.Td>
          <Badge variant="light" color={COLORS[order.status]}>
            {order.status}
          </Badge>
        </Table.Td>
        <Table.Td>{order.items}</Table.Td>
        <Table.Td>{money(order.total)}</Table.Td>
      </Table.Tr>
    </Menu.ContextMenu>
    <Menu.Dropdown>
      <Menu.Item onClick={() => state.setOpened(order)}>Open</Menu.Item>
      <Menu.Divider />
      <Menu.Item color="red">Archive</Menu.Item>
    </Menu.Dropdown>
  </Menu>
)

export function Admin() {
  const state = useOrders()
  const [drawer, setDrawer] = useState('')
  const close = () => setDrawer('')
  return (
    <Flex>
      <Stack w="15rem" h="100dvh" p="sm" visibleFrom="md">
        <Navigation />
      </Stack>
      <Container size="xl" flex={1} py="md">
        <Stack>
          <Group>
            <ActionIcon
              aria-label="Menu"
              variant="subtle"
              hiddenFrom="md"
              onClick={() => setDrawer('menu')}
            >
              <Icon name="menu" />
            </ActionIcon>
            <Breadcrumbs flex={1}>
              <Anchor href="#Home">Store</Anchor>
              <Text>Orders</Text>
            </Breadcrumbs>
            <Avatar name="Store Owner" size="sm" />
          </Group>
          <Title>Orders</Title>
          <Text size="sm" c="dimmed">
            Some paid orders are ready to ship.
          </Text>
          <Group>
            <TextInput
              placeholder="Search orders"
              leftSection={<Icon name="search" />}
              value={state.search}
              onChange={(event) => state.setSearch(event.target.value)}
            />
            <Button
              variant="light"
              leftSection={<Icon name="sliders" />}
              onClick={() => setDrawer('filters')}
            >
              Filters
            </Button>
            <Text size="sm" role="status">
              {state.selected.length} selected
            </Text>
            <Button variant="subtle" disabled leftSection={<Icon name="truck" />}>
              Ship
            </Button>
            <Button variant="subtle" disabled leftSection={<Icon name="archive" />}>
              Archive
            </Button>
          </Group>
          <Table highlightOnHover withTableBorder>
            <Table.Thead>
              <Table.Tr>
                <Table.Th>
                  <Checkbox aria-label="Select all" />
                </Table.Th>
                {COLUMNS.map((name) => (
                  <Table.Th key={name}>{name}</Table.Th>
                ))}
              </Table.Tr>
            </Table.Thead>
            <Table.Tbody>
              {state.shown.map((order) => (
                <Row key={order.id} order={order} state={state} />
              ))}
            </Table.Tbody>
          </Table>
          <Group justify="space-between">
            <Text size="sm">{state.found.length} orders</Text>
            <Pagination total={state.pages} value={state.page} onChange={state.setPage} />
          </Group>
        </Stack>
      </Container>
      <Drawer opened={drawer === 'menu'} onClose={close}>
        <Navigation />
      </Drawer>
      <Filters opened={drawer === 'filters'} onClose={close} />
      {state.opened && <Details order={state.opened} onClose={() => state.setOpened(undefined)} />}
    </Flex>
  )
}
