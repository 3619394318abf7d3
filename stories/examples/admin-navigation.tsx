import { Avatar, Badge, Collapsible, Meter, NavLink, ScrollArea, Stack, Text } from 'huetype'
import { Icon, type IconName } from './admin-icons.js'

const PAGES: [name: string, icon: IconName][] = [
  ['Home', 'home'],
  ['Orders', 'inbox'],
  ['Products', 'box'],
  ['Customers', 'people'],
  ['Reports', 'chart'],
]

const SETTINGS: typeof PAGES = [
  ['General', 'sliders'],
  ['Payments', 'card'],
  ['Shipping', 'truck'],
]

export const Brand = () => (
  <Stack as="span" direction="row" align="center" gap="$3">
    <Avatar name="" aria-hidden variant="solid" size="sm" css={{ borderRadius: '$md' }}>
      <Icon name="logo" />
    </Avatar>
    <Text size="md" weight="$bold">
      Ledger
    </Text>
  </Stack>
)

interface Props {
  /** How many orders wait to be shipped. */
  waiting: number
  onNavigate?: () => void
}

/** What the side bar holds, and on a phone the drawer. */
export function Navigation({ waiting, onNavigate }: Props) {
  const links = (pages: typeof PAGES) => (
    <Stack gap="2px">
      {pages.map(([name, icon]) => (
        <NavLink
          key={name}
          href={`#${name}`}
          target="_self"
          current={name === 'Orders'}
          start={<Icon name={icon} />}
          end={
            name === 'Orders' && (
              <Badge size="sm" variant="solid">
                {waiting}
              </Badge>
            )
          }
          onClick={onNavigate}
        >
          {name}
        </NavLink>
      ))}
    </Stack>
  )
  return (
    <>
      <ScrollArea css={{ flex: 1, marginInline: '-$1' }}>
        <Stack as="nav" aria-label="Main" css={{ padding: '$1' }}>
          {links(PAGES)}
          <Collapsible.Root defaultOpen>
            <Collapsible.Trigger
              size="sm"
              css={{ width: '100%', marginBottom: 2, color: '$muted' }}
            >
              Settings
            </Collapsible.Trigger>
            <Collapsible.Panel>{links(SETTINGS)}</Collapsible.Panel>
          </Collapsible.Root>
        </Stack>
      </ScrollArea>
      <Meter
        label="This month"
        value={640}
        max={1000}
        valueText="640 of 1,000"
        size="sm"
        css={{ padding: '$3' }}
      />
    </>
  )
}
