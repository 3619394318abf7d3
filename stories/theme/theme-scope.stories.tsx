import type { Meta, StoryObj } from '@storybook/react-vite'
import { Badge, Button, Stack, Switch, ThemeScope } from 'huetype'
import type { ThemeScopeProps } from 'huetype'
import * as control from '../controls.js'
import { source } from '../source.js'
import { Forty } from './forty-colours.js'
import fortyCode from './forty-colours.tsx?raw'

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

/** Only `primary` differs from row to row. */
export const FortyColours: Story = {
  parameters: { controls: { disable: true }, ...source(fortyCode) },
  render: () => <Forty />,
}
