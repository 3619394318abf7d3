import { Badge, Button, CheckboxGroup, DataList, DateInput, Drawer, Field, Fieldset } from 'huetype'
import { FileInput, Link, RadioCards, Separator, Stack } from 'huetype'
import { useState } from 'react'
import { day, money, STATUS_COLORS, type Order, type Status } from './admin-data.js'
import { Icon } from './admin-icons.js'

export interface Filter {
  statuses: Status[]
  from: string
  to: string
}

export const NO_FILTER: Filter = { statuses: [], from: '', to: '' }

export const StatusBadge = ({ status }: { status: Status }) => (
  <Badge color={STATUS_COLORS[status]}>{status}</Badge>
)

export function Filters({
  value,
  onChange,
}: {
  value: Filter
  onChange: (filter: Filter) => void
}) {
  const set = (changes: Partial<Filter>) => onChange({ ...value, ...changes })
  const count = value.statuses.length + (value.from || value.to ? 1 : 0)
  return (
    <Drawer.Root>
      <Drawer.Trigger variant="soft" color={count > 0 ? '$primary' : '$neutral'}>
        <Icon name="sliders" />
        <span>{count > 0 ? `Filters · ${count}` : 'Filters'}</span>
      </Drawer.Trigger>
      <Drawer.Content size="sm">
        <Drawer.Title>Filters</Drawer.Title>
        <Drawer.Description>The list follows as you choose.</Drawer.Description>
        <Stack gap="$6" css={{ marginTop: '$2' }}>
          <Field label="Status">
            <CheckboxGroup
              items={['Pending', 'Paid', 'Shipped', 'Refunded']}
              value={value.statuses}
              onValueChange={(statuses) => set({ statuses })}
            />
          </Field>
          <Stack gap="$3">
            <Field label="Placed from">
              <DateInput
                value={value.from}
                max={value.to}
                onValueChange={(from) => set({ from })}
              />
            </Field>
            <Field label="Until">
              <DateInput value={value.to} min={value.from} onValueChange={(to) => set({ to })} />
            </Field>
          </Stack>
        </Stack>
        <Drawer.Actions>
          <Button variant="soft" color="$neutral" onClick={() => onChange(NO_FILTER)}>
            Clear
          </Button>
          <Drawer.Close render={<Button />}>Show orders</Drawer.Close>
        </Drawer.Actions>
        <Drawer.Close />
      </Drawer.Content>
    </Drawer.Root>
  )
}

const DELIVERIES = [
  { value: 'standard', label: 'Standard', description: '3–5 days, free' },
  { value: 'express', label: 'Express', description: 'Tomorrow, $14' },
]

interface DetailsProps {
  order: Order
  onShip: () => void
  onClosed: () => void
}

export function Details({ order, onShip, onClosed }: DetailsProps) {
  const [open, setOpen] = useState(true)
  const canShip = order.status === 'Paid'
  const ship = () => {
    onShip()
    setOpen(false)
  }
  const facts = {
    Status: <StatusBadge status={order.status} />,
    Customer: order.customer,
    Email: <Link href={`mailto:${order.email}`}>{order.email}</Link>,
    'Ships to': order.city,
    Total: money(order.total),
  }
  return (
    <Drawer.Root
      open={open}
      onOpenChange={setOpen}
      onOpenChangeComplete={(isOpen) => isOpen || onClosed()}
    >
      <Drawer.Content>
        <Drawer.Title>Order #{order.id}</Drawer.Title>
        <Drawer.Description>Placed on {day(order.date)}</Drawer.Description>
        <Stack as="form" id="shipment" action={ship} gap="$6" css={{ marginTop: '$2' }}>
          <DataList.Root>
            {Object.entries(facts).map(([label, value]) => (
              <DataList.Item key={label}>
                <DataList.Label>{label}</DataList.Label>
                <DataList.Value>{value}</DataList.Value>
              </DataList.Item>
            ))}
          </DataList.Root>
          <Separator />
          <Fieldset
            legend="Shipment"
            description={!canShip && 'Only a paid order can be shipped.'}
            disabled={!canShip}
          >
            <Field label="Delivery">
              <RadioCards name="delivery" items={DELIVERIES} defaultValue="standard" />
            </Field>
            <Field label="Customs form">
              <FileInput
                name="customs"
                accept=".pdf"
                maxSize={5_000_000}
                description="PDF, up to 5 MB"
              />
            </Field>
          </Fieldset>
        </Stack>
        <Drawer.Actions>
          <Drawer.Close>Cancel</Drawer.Close>
          <Button type="submit" form="shipment" disabled={!canShip}>
            Ship order
          </Button>
        </Drawer.Actions>
        <Drawer.Close />
      </Drawer.Content>
    </Drawer.Root>
  )
}
