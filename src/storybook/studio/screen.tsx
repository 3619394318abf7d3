import type { ReactNode } from 'react'
import {
  Alert,
  Avatar,
  Badge,
  Button,
  Card,
  Checkbox,
  Field,
  Heading,
} from '../../components/index.js'
import { Input, Link, Progress, Select, Stack, Switch, Tabs, Text } from '../../components/index.js'

const ORDERS = [
  ['Harbour Cafe', '$primary', 'Paid', '$success'],
  ['North Mill', '$secondary', 'Due', '$warning'],
  ['Tide Books', '$neutral', 'Late', '$error'],
] as const

const Orders = (): ReactNode => (
  <Card size="sm">
    <Stack gap="$3">
      {ORDERS.map(([name, color, status, tone]) => (
        <Stack key={name} direction="row" gap="$3" align="center">
          <Avatar size="sm" name={name} color={color} />
          <Text size="sm" weight="$medium" css={{ flex: 1 }}>
            {name}
          </Text>
          <Badge color={tone}>{status}</Badge>
        </Stack>
      ))}
      <Progress aria-label="Paid so far" value={64} size="sm" />
    </Stack>
  </Card>
)

const Reminders = (): ReactNode => (
  <Stack gap="$3">
    <Field label="Remind after">
      <Select items={['7 days', '14 days', '30 days']} defaultValue="14 days" />
    </Field>
    <Checkbox defaultChecked>Attach the invoice</Checkbox>
  </Stack>
)

/** A small screen that uses every role. */
export const Screen = (): ReactNode => (
  <Stack gap="$4">
    <div>
      <Heading size="sm">Billing</Heading>
      <Text size="sm" color="$muted">
        Two of three are open. <Link as="span">See all</Link>
      </Text>
    </div>
    <Tabs.Root defaultValue="orders">
      <Tabs.List aria-label="Billing">
        <Tabs.Tab value="orders">Orders</Tabs.Tab>
        <Tabs.Tab value="reminders">Reminders</Tabs.Tab>
      </Tabs.List>
      <Tabs.Panel value="orders">
        <Orders />
      </Tabs.Panel>
      <Tabs.Panel value="reminders">
        <Reminders />
      </Tabs.Panel>
    </Tabs.Root>
    <Field label="Send receipts to">
      <Input type="email" placeholder="name@example.com" />
    </Field>
    <Switch defaultChecked>Weekly summary</Switch>
    <Alert role="note" color="$info">
      Prices change on 1 March.
    </Alert>
    <Stack direction="row" gap="$2" wrap>
      <Button>Save</Button>
      <Button variant="soft" color="$secondary">
        Share
      </Button>
      <Button variant="outline" color="$neutral">
        Cancel
      </Button>
    </Stack>
  </Stack>
)
