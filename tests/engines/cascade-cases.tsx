// What wins, on pages with CSS of their own. Each case names the values that `#probe` must have.
import { Box, Button, Input, styled, ThemeScope } from 'huetype'

const Ranked = styled('p', {
  order: 1,
  variants: { a: { true: { order: 2 } }, b: { true: { order: 3 } }, c: { true: {} } },
  compoundVariants: [{ a: true, c: true, css: { order: 4 } }],
})
const Wrapped = styled(Ranked, { order: 5 })
const Insistent = styled('p', { order: '1 !important' })
const MoreInsistent = styled(Insistent, { order: '2 !important' })
const Bar = styled('div', { [`& ${Button}`]: { paddingLeft: '$1' } })
const Logical = styled('p', {
  position: 'relative',
  paddingInline: '$4',
  paddingBlock: '$1 $2',
  marginInline: '$2 $3',
  marginBlock: '$3',
  insetInline: '$1',
  borderInlineStart: '$space$1 solid $black',
  borderBlock: '$space$2 solid $black',
})

const button = <Button id="probe">Save</Button>
const withClass = (className) => <Button id="probe" className={className} css={{ order: 1 }} />
const STYLED = { paddingLeft: '16px', paddingRight: '16px', display: 'inline-flex' }
const blank = (layer) => `@layer ${layer} { button { all: unset } }`
const ordered = (layer, order) => `@layer ${layer} { .mine { order: ${order} } }`

export const CASES = {
  'a variant beats the base': { ui: <Ranked id="probe" a />, expected: { order: '2' } },
  'a responsive variant beats a plain one': {
    ui: <Ranked id="probe" a={{ '@sm': true }} b />,
    expected: { order: '2' },
  },
  'a compound variant beats a variant': {
    ui: <Ranked id="probe" a b c />,
    expected: { order: '4' },
  },
  'a wrapper beats what it wraps': { ui: <Wrapped id="probe" a c />, expected: { order: '5' } },
  'the css prop beats a wrapper': {
    ui: <Wrapped id="probe" css={{ order: 6 }} />,
    expected: { order: '6' },
  },
  "a wrapper's !important beats the base's": {
    ui: <MoreInsistent id="probe" />,
    expected: { order: '2' },
  },
  "the css prop's !important beats a wrapper's": {
    ui: <MoreInsistent id="probe" css={{ order: '3 !important' }} />,
    expected: { order: '3' },
  },
  "a parent's selector beats a component": {
    ui: <Bar>{button}</Bar>,
    expected: { paddingLeft: '4px', paddingRight: '16px' },
  },
  'logical shorthands hold tokens': {
    ui: <Logical id="probe" />,
    expected: {
      padding: '4px 16px 8px',
      marginLeft: '8px',
      marginRight: '12px',
      marginTop: '12px',
      left: '4px',
      borderLeftWidth: '4px',
      borderTopWidth: '8px',
    },
  },
  'a physical side joins a logical shorthand': {
    ui: <Logical id="probe" dir="rtl" css={{ paddingLeft: '$1' }} />,
    expected: { paddingLeft: '4px', paddingRight: '16px', marginRight: '8px' },
  },
  'a logical shorthand joins a physical one': {
    ui: <Box id="probe" css={{ padding: '$1', paddingInline: '$4' }} />,
    expected: { padding: '4px 16px' },
  },
  'an Input keeps its padding': {
    page: '* { padding: 0 }',
    ui: <Input id="probe" />,
    expected: { paddingLeft: '12px' },
  },
  'a scope recolours a Button': {
    ui: <ThemeScope colors={{ primary: 'rgb(0, 90, 0)' }}>{button}</ThemeScope>,
    expected: { backgroundColor: 'rgb(0, 90, 0)' },
  },
  'an unlayered reset loses': { page: 'button { all: unset }', ui: button, expected: STYLED },
  ...Object.fromEntries(
    ['reset', 'normalize', 'base'].map((layer) => [
      `a reset in @layer ${layer} loses`,
      { page: blank(layer), ui: button, expected: STYLED },
    ]),
  ),
  'a class wins': { page: '.mine { order: 7 }', ui: withClass('mine'), expected: { order: '7' } },
  "Tailwind's layers keep their order": {
    page: `@layer theme, base, components, utilities; ${ordered('utilities', 7)} ${blank('base')}`,
    ui: withClass('mine'),
    expected: { ...STYLED, order: '7' },
  },
  "Panda's layers keep their order": {
    page: `@layer reset, base, tokens, recipes, utilities;
      ${ordered('utilities', 7)} ${ordered('recipes', 8)} ${blank('reset')}`,
    // Stated before ours, they would all lie below `components`.
    places: ['after'],
    ui: withClass('mine'),
    expected: { ...STYLED, order: '7' },
  },
  '`layers` puts the layers that it lists below and above': {
    layers: ['defaults', 'components', 'app'],
    page: `@layer defaults, app; ${blank('defaults')} ${ordered('app', 7)}`,
    ui: withClass('mine'),
    expected: { ...STYLED, order: '7' },
  },
  "with `layers`, the theme stays below the app's lowest layer": {
    layers: ['defaults', 'components'],
    page: '@layer defaults { :root { --color-primary: rgb(0, 90, 0) } }',
    ui: button,
    expected: { backgroundColor: 'rgb(0, 90, 0)' },
  },
  '`layers` can reorder the usual names': {
    layers: ['base', 'components', 'reset'],
    page: ordered('reset', 7),
    ui: withClass('mine'),
    expected: { order: '7' },
  },
}

/** Each case, with the page's sheet before ours and after. */
export const RUNS = Object.entries(CASES).flatMap(([name, { page, places, expected }]) =>
  (places ?? (page ? ['before', 'after'] : ['after'])).map((place) => ({
    title: page ? `${name}, with the page's sheet ${place} ours` : name,
    name,
    place,
    expected,
  })),
)
