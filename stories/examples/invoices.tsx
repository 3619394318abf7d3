import { Avatar, Badge, Button, Dialog, Field, IconButton, Input, Menu } from 'huetype'
import { NumberField, Select, Stack, Table, Text, VisuallyHidden, useToast } from 'huetype'
import { Icon } from './icons.js'

const COLORS = { Paid: '$success', Due: '$warning', Late: '$error', Draft: '$neutral' } as const

const INVOICES = [
  ['Harbour Cafe', 'INV-1048', 'Paid', '12 June', '€1,200.00'],
  ['Paper Mill', 'INV-1047', 'Due', '28 June', '€3,480.00'],
  ['North Cycles', 'INV-1046', 'Late', '2 June', '€695.50'],
  ['Garden Supply', 'INV-1045', 'Draft', '30 June', '€240.00'],
] as const

const wide = { display: 'none', '@sm': { display: 'table-cell' } } as const

export const Invoices = () => (
  <Table.Root aria-label="Recent invoices">
    <Table.Header>
      <Table.Row>
        <Table.HeaderCell>Customer</Table.HeaderCell>
        <Table.HeaderCell css={wide}>Invoice</Table.HeaderCell>
        <Table.HeaderCell css={wide}>Due</Table.HeaderCell>
        <Table.HeaderCell>Status</Table.HeaderCell>
        <Table.HeaderCell align="end">Amount</Table.HeaderCell>
        <Table.HeaderCell css={{ ...wide, width: 1 }}>
          <VisuallyHidden>Actions</VisuallyHidden>
        </Table.HeaderCell>
      </Table.Row>
    </Table.Header>
    <Table.Body>
      {INVOICES.map(([customer, number, status, due, amount]) => (
        <Table.Row key={number}>
          <Table.HeaderCell scope="row">
            <Stack direction="row" gap="$3" align="center">
              <Avatar
                aria-hidden
                name={customer}
                size="sm"
                css={{ display: 'none', '@sm': { display: 'grid' } }}
              />
              {customer}
            </Stack>
          </Table.HeaderCell>
          <Table.Cell css={wide}>
            <Text color="$muted">{number}</Text>
          </Table.Cell>
          <Table.Cell css={wide}>{due}</Table.Cell>
          <Table.Cell>
            <Badge color={COLORS[status]}>{status}</Badge>
          </Table.Cell>
          <Table.Cell align="end">{amount}</Table.Cell>
          <Table.Cell css={wide}>
            <Menu.Root>
              <Menu.Trigger
                render={
                  <IconButton
                    aria-label={`Actions for ${number}`}
                    size="sm"
                    variant="ghost"
                    color="$neutral"
                  />
                }
              >
                <Icon name="more" />
              </Menu.Trigger>
              <Menu.Content align="end">
                <Menu.Item>Send a reminder</Menu.Item>
                <Menu.Item>Duplicate</Menu.Item>
                <Menu.Separator />
                <Menu.Item color="$error">Void</Menu.Item>
              </Menu.Content>
            </Menu.Root>
          </Table.Cell>
        </Table.Row>
      ))}
    </Table.Body>
  </Table.Root>
)

export function NewInvoice() {
  const toast = useToast()
  return (
    <Dialog.Root>
      <Dialog.Trigger>
        <Icon name="plus" /> New invoice
      </Dialog.Trigger>
      <Dialog.Content size="sm">
        <Dialog.Title>New invoice</Dialog.Title>
        <Dialog.Description>It stays a draft until you send it.</Dialog.Description>
        <Stack>
          <Field label="Customer">
            <Select items={INVOICES.map(([customer]) => customer)} placeholder="Choose one" />
          </Field>
          <Field label="Description">
            <Input placeholder="What it is for" />
          </Field>
          <Field label="Amount">
            <NumberField min={0} format={{ style: 'currency', currency: 'EUR' }} />
          </Field>
        </Stack>
        <Dialog.Actions>
          <Dialog.Close>Cancel</Dialog.Close>
          <Dialog.Close render={<Button />} onClick={() => toast.add('Draft created')}>
            Create draft
          </Dialog.Close>
        </Dialog.Actions>
        <Dialog.Close />
      </Dialog.Content>
    </Dialog.Root>
  )
}
