import type { Meta, StoryObj } from '@storybook/react-vite'
import { Badge, Button, Grid, Stack, Switch, Text, ThemeScope } from 'huetype'
import type { ThemeScopeProps } from 'huetype'
import * as control from '../controls.js'

const panel = { padding: '$5', border: '1px solid $border', borderRadius: '$lg' } as const

const Sample = () => (
  <Stack direction="row" gap="$3" align="center" wrap>
    <Button>Solid</Button>
    <Button variant="soft">Soft</Button>
    <Button variant="outline">Outline</Button>
    <Badge>Badge</Badge>
    <Switch defaultChecked>Switch</Switch>
  </Stack>
)

/** Gives a region its own theme, mode or colours. Scopes nest, and popups follow them. */
const meta: Meta<ThemeScopeProps> = {
  title: 'Guides/ThemeScope',
  args: { mode: 'dark', colors: { primary: '#f21361' } },
  argTypes: {
    mode: control.choice('Without it, the region follows what is around it.', [
      'light',
      'dark',
      'system',
    ]),
    colors: control.data('Colours by token name. One that is not a colour is dropped.', 'object'),
    theme: control.listed('Another theme for this region.', 'Theme'),
    ...control.restyling,
  },
  render: (args) => (
    <ThemeScope css={panel} {...args}>
      <Sample />
    </ThemeScope>
  ),
}

export default meta
type Story = StoryObj<ThemeScopeProps>

export const Default: Story = {}

/** The outer colour survives the inner change of mode. */
export const Nested: Story = {
  render: (args) => (
    <ThemeScope css={panel} {...args}>
      <Sample />
      <ThemeScope mode="light" css={{ ...panel, marginTop: '$5' }}>
        <Sample />
      </ThemeScope>
    </ThemeScope>
  ),
}

const hues = (count: number, lightness: number, chroma: number) =>
  Array.from({ length: count }, (_, at) => `oklch(${lightness} ${chroma} ${(at * 360) / count})`)

const FORTY = [
  ...'#ffd400 #17c964 #f5a623 #518AE3 #f21361 #777777 #000 #fff lime navy'.split(' '),
  ...hues(12, 0.62, 0.19),
  ...hues(9, 0.88, 0.1),
  ...hues(9, 0.35, 0.1),
]

/** Only `primary` differs from row to row. */
export const FortyColours: Story = {
  parameters: { controls: { disable: true } },
  render: () => (
    <Grid columns="repeat(auto-fill, minmax(17rem, 1fr))">
      {FORTY.map((primary) => (
        <ThemeScope key={primary} colors={{ primary }}>
          <Text as="p" size="xs" color="$muted">
            {primary}
          </Text>
          <Stack direction="row" gap="$2" css={{ marginTop: '$1' }}>
            {control.VARIANTS.map((variant) => (
              <Button key={variant} variant={variant} size="sm">
                {variant}
              </Button>
            ))}
          </Stack>
        </ThemeScope>
      ))}
    </Grid>
  ),
}
