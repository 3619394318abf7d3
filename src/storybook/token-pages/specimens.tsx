'use client'
import type { CSSProperties, ReactNode } from 'react'
import { styled } from '../../style/index.js'
import type { Entry, Section } from './catalogue.js'
import { Chain, Copyable } from './copyable.js'

const Shape = /* @__PURE__ */ styled('div', {
  tone: '$primary',
  boxSizing: 'border-box',
  width: '6rem',
  maxWidth: '100%',
  height: '3.5rem',
  borderRadius: '.5rem',
  background: '$tone$fill',
  variants: {
    kind: {
      bar: { height: '1rem', borderRadius: 2 },
      outlined: { border: '2px solid $tone$edge', background: '$tone$soft' },
      raised: { marginBlock: '.75rem', border: '1px solid $border', background: '$surface' },
    },
  },
})

const Track = /* @__PURE__ */ styled('div', {
  tone: '$primary',
  maxWidth: '20rem',
  padding: '.25rem',
  borderRadius: '1rem',
  background: '$tone$soft',
})

const Dot = /* @__PURE__ */ styled('div', {
  width: '1.25rem',
  height: '1.25rem',
  borderRadius: '50%',
  background: '$tone$fill',
  transition: 'margin 700ms linear',
  'li:is(:hover, :focus-within) > * > * > &': { marginInlineStart: 'calc(100% - 1.25rem)' },
})

const PHRASE = 'The five boxing wizards jump quickly'

const words = (style: CSSProperties): ReactNode => <div style={style}>{PHRASE}</div>

const moving = (style: CSSProperties): ReactNode => (
  <Track>
    <Dot style={style} />
  </Track>
)

const SAMPLES = new Map<string, (value: string, entry: Entry) => ReactNode>([
  ['textStyles', (_, { parts = {} }) => words(parts)],
  ['fonts', (fontFamily) => words({ fontFamily, fontSize: '1.25rem' })],
  ['fontSizes', (fontSize) => words({ fontSize, lineHeight: 1.2 })],
  ['fontWeights', (fontWeight) => words({ fontWeight, fontSize: '1.25rem' })],
  ['lineHeights', (lineHeight) => words({ lineHeight, maxWidth: '9em' })],
  ['letterSpacings', (letterSpacing) => words({ letterSpacing })],
  ['space', (width) => <Shape kind="bar" style={{ width }} />],
  ['sizes', (width) => <Shape kind="bar" style={{ width }} />],
  ['radii', (borderRadius) => <Shape kind="outlined" style={{ borderRadius }} />],
  ['borderWidths', (borderWidth) => <Shape kind="outlined" style={{ borderWidth }} />],
  ['shadows', (boxShadow) => <Shape kind="raised" style={{ boxShadow }} />],
  ['gradients', (background) => <Shape style={{ background, width: '20rem' }} />],
  ['opacities', (opacity) => <Shape style={{ opacity }} />],
  ['durations', (transitionDuration) => moving({ transitionDuration })],
  ['easings', (transitionTimingFunction) => moving({ transitionTimingFunction })],
])

const Rows = /* @__PURE__ */ styled('ul', { margin: 0, padding: 0, listStyle: 'none' })

const Row = /* @__PURE__ */ styled('li', {
  display: 'grid',
  gridTemplateColumns: 'repeat(2, minmax(0, 1fr))',
  alignItems: 'center',
  gap: '.5rem 1.5rem',
  paddingBlock: '.625rem',
  borderTop: '1px solid $border',
  '@container (min-width: 44rem)': { gridTemplateColumns: '13rem 14rem minmax(0, 1fr)' },
})

const Names = /* @__PURE__ */ styled('div', { display: 'grid', justifyItems: 'start' })

const Sample = /* @__PURE__ */ styled('div', {
  gridColumn: '1 / -1',
  overflowWrap: 'anywhere',
  '@container (min-width: 44rem)': { gridColumn: 'auto' },
})

/** The tokens of a scale other than colours, each beside a sample of what it does. */
export function Specimens({ section }: { readonly section: Section }): ReactNode {
  const sample = SAMPLES.get(section.scale)
  return (
    <Rows aria-label={section.title}>
      {section.entries.map((entry) => (
        <Row key={entry.token}>
          <Names>
            <Copyable strong text={entry.token} />
            {entry.variable && <Copyable text={entry.variable} />}
          </Names>
          <Chain entry={entry} />
          {sample && <Sample aria-hidden>{sample(entry.value, entry)}</Sample>}
        </Row>
      ))}
    </Rows>
  )
}
