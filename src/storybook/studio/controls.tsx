'use client'
import { useMemo, type ReactNode } from 'react'
import { Grid, Heading, Select, Slider, Stack, Text } from '../../components/index.js'
import { styled } from '../../style/index.js'
import { baseTheme } from '../../tokens/base.js'
import { parseColor } from '../../tokens/color.js'
import { scale } from '../../tokens/index.js'
import { valuesIn } from '../../tokens/modes.js'
import { SHADES } from '../../tokens/shades.js'
import { resolveMode } from '../../tokens/token.js'
import { NAMED_SHADES } from '../../tokens/tone.js'
import { RANGES, withColor, withSeed, type Built, type Seed } from './draft.js'
import { ColorField, TextField } from './fields.js'
import type { Actions } from './use-draft.js'

interface Props {
  readonly built: Built
  readonly change: Actions['change']
}

const Group = (props: {
  title: string
  about?: string | undefined
  children: ReactNode
}): ReactNode => (
  <Stack gap="$2">
    <Heading size="xs">{props.title}</Heading>
    {props.about && (
      <Text size="xs" color="$muted">
        {props.about}
      </Text>
    )}
    {props.children}
  </Stack>
)

const Row = ({ name, children }: { name: string; children: ReactNode }): ReactNode => (
  <Grid columns="4.75rem minmax(0, 1fr) minmax(0, 1fr)" gap="$1" align="center">
    <Text size="xs" weight="$medium">
      {name}
    </Text>
    {children}
  </Grid>
)

const Ramp = /* @__PURE__ */ styled('div', {
  display: 'flex',
  alignSelf: 'stretch',
  overflow: 'hidden',
  borderRadius: '$md',
  background: '$surface',
  forcedColorAdjust: 'none',
  '& > *': { flex: 1 },
})

function SeedRow({
  built,
  change,
  ...props
}: Props & { seed: Seed; name: string; role: string }): ReactNode {
  const { seed, name, role } = props
  const { draft, theme } = built
  const color = draft[seed] ?? theme.colors[role]!
  const shades = useMemo(() => parseColor(color) && scale(color), [color])
  return (
    <Row name={name}>
      <ColorField
        label={`${name} colour`}
        value={color}
        color={color}
        onChange={(text) => change((last) => withSeed(last, seed, text), seed)}
      />
      <Ramp>
        {SHADES.map((shade) => (
          <div key={shade} style={{ backgroundColor: shades?.[shade] ?? color }} />
        ))}
      </Ramp>
    </Row>
  )
}

const MODES = ['light', 'dark']

function Roles({ built: { draft, theme }, change }: Props): ReactNode {
  const roles = Object.keys(baseTheme.colors).flatMap((role) => [
    role,
    ...NAMED_SHADES.map((shade) => `${role}-${shade}`).filter((name) => name in theme.colors),
  ])
  const edited = Object.values(draft.colors ?? {}).flatMap((edits) => Object.keys(edits))
  const columns = MODES.map((mode) => {
    const written = { ...valuesIn(theme.source, mode), ...theme.source.modes[mode]?.values }
    return { mode, written, resolved: resolveMode(theme.source, mode) }
  })
  const about = theme.modes.dark
    ? 'Any CSS colour, or a token of the theme.'
    : 'This theme has no dark mode until it has a dark background and text.'
  return (
    <Group title="Roles" about={about}>
      <Row name="">
        {['Light', 'Dark'].map((title) => (
          <Text key={title} size="xs" color="$muted">
            {title}
          </Text>
        ))}
      </Row>
      {[...new Set([...roles, ...edited])].map((name) => (
        <Row key={name} name={name}>
          {columns.map(({ mode, written, resolved }) => {
            const value = written[`colors.${name}`]!
            return (
              <ColorField
                key={mode}
                label={`${name} in ${mode}`}
                value={value}
                color={value.includes('$') ? resolved[`colors.${name}`]! : value}
                onChange={(text) =>
                  change((last) => withColor(last, mode, name, text), `${mode} ${name}`)
                }
              />
            )
          })}
        </Row>
      ))}
    </Group>
  )
}

/** Fonts that need no download. */
const FONTS = [
  { label: 'System', value: 'system-ui,sans-serif' },
  { label: 'Humanist', value: 'Seravek, Ubuntu, Calibri, sans-serif' },
  { label: 'Geometric', value: 'Avenir, Montserrat, Corbel, sans-serif' },
  { label: 'Rounded', value: 'ui-rounded, Quicksand, sans-serif' },
  { label: 'Serif', value: 'Charter, Cambria, Georgia, serif' },
  { label: 'Mono', value: 'ui-monospace, Menlo, Consolas, monospace' },
]

function pixelsOf(length: string): number {
  const pixels = (Number.parseFloat(length) || 0) * (length.endsWith('em') ? 16 : 1)
  return Math.min(Math.round(pixels), RANGES.radius.max)
}

function Shape({ built: { draft, theme }, change }: Props): ReactNode {
  const font = theme.fonts.sans!
  const setFont = (text: string): string | undefined =>
    change((last) => ({ ...last, font: text }), 'font')
  const sliders = [
    {
      key: 'radius',
      name: 'Radius',
      value: draft.radius ?? pixelsOf(theme.radii.md!),
      unit: 'px',
      step: 1,
    },
    { key: 'density', name: 'Spacing', value: draft.density ?? 100, unit: '%', step: 5 },
  ] as const
  return (
    <Group title="Shape, density and type">
      {sliders.map(({ key, name, value, unit, step }) => (
        <Row key={key} name={name}>
          <Grid columns="1fr 2.5rem" gap="$2" align="center" css={{ gridColumn: 'span 2' }}>
            <Slider
              {...RANGES[key]}
              size="sm"
              step={step}
              aria-label={name}
              value={value}
              onValueChange={(next) => change((last) => ({ ...last, [key]: next }), key)}
            />
            <Text size="xs" color="$muted" align="end">
              {value + unit}
            </Text>
          </Grid>
        </Row>
      ))}
      <Row name="Font">
        <Select
          size="sm"
          aria-label="Font"
          placeholder="Your own"
          items={FONTS}
          value={FONTS.some(({ value }) => value === font) ? font : null}
          onValueChange={setFont}
        />
        <TextField label="Font list" value={font} onChange={setFont} />
      </Row>
    </Group>
  )
}

export const Controls = (props: Props): ReactNode => (
  <>
    <Group
      title="Palette"
      about="Each becomes eleven shades, and sets its roles in light and dark."
    >
      <SeedRow {...props} seed="brand" name="Brand" role="primary" />
      <SeedRow {...props} seed="gray" name="Neutral" role="muted" />
    </Group>
    <Shape {...props} />
    <Roles {...props} />
  </>
)
