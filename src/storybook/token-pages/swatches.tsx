'use client'
import type { ReactNode } from 'react'
import { MUTED } from '../../components/_look/colors.js'
import { styled } from '../../style/index.js'
import { clip, contrast, luminance, parseColor } from '../../tokens/color.js'
import type { Scheme } from '../../tokens/index.js'
import { useCopy } from '../_page/copy.js'
import type { Entry, Section } from './catalogue.js'
import { Chain, Copyable } from './copyable.js'

/** What swatches lie on. */
export interface Ground {
  readonly background: string
  readonly scheme: Scheme
}

/** Rounded down, so that a figure of 4.5 always passes. A colour that only a browser knows has none. */
function ratioOn({ background, scheme }: Ground, value: string): number | undefined {
  const [front, back] = [value, background].map((text) => parseColor(text, scheme))
  if (!front || !back) return undefined
  const [top, bottom] = [clip(front), clip(back)]
  const mix = (key: 'r' | 'g' | 'b'): number => top[key] * top.alpha + bottom[key] * (1 - top.alpha)
  const seen = { r: mix('r'), g: mix('g'), b: mix('b'), alpha: 1 }
  return Math.floor(contrast(luminance(seen), luminance(bottom)) * 10 + 1e-9) / 10
}

const List = /* @__PURE__ */ styled('ul', {
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fill, minmax(9.5rem, 1fr))',
  gap: '1.25rem 1rem',
  margin: 0,
  padding: 0,
  listStyle: 'none',
  variants: {
    ramp: {
      true: {
        gridTemplateColumns: 'repeat(4, minmax(0, 1fr))',
        gap: '.75rem .375rem',
        '@container (min-width: 30rem)': { gridTemplateColumns: 'repeat(6, minmax(0, 1fr))' },
        '@container (min-width: 56rem)': { gridTemplateColumns: 'repeat(12, minmax(0, 1fr))' },
      },
    },
  },
})

const Chip = /* @__PURE__ */ styled('div', {
  height: '3.25rem',
  marginBottom: '.375rem',
  borderRadius: '.5rem',
  boxShadow: 'inset 0 0 0 1px $text/12',
  forcedColorAdjust: 'none',
  cursor: 'copy',
})

const Line = /* @__PURE__ */ styled('div', {
  display: 'flex',
  justifyContent: 'space-between',
  alignItems: 'baseline',
  gap: '.125rem',
  '& > :not(:first-child)': { flex: 'none' },
})

const Figure = /* @__PURE__ */ styled('span', {
  color: MUTED,
  fontSize: '.6875rem',
  lineHeight: '1.125rem',
  variants: { passes: { true: { color: '$text', fontWeight: 700 } } },
})

interface SwatchProps {
  readonly entry: Entry
  readonly ground: Ground
  readonly inRamp: boolean
}

function Swatch({ entry, ground, inRamp }: SwatchProps): ReactNode {
  const { token, shade, variable = '', value } = entry
  const copy = useCopy()
  const ratio = ratioOn(ground, value)
  return (
    <li>
      {/* A wider target for a pointer; the keyboard has the button below it. */}
      <Chip style={{ background: value }} onClick={() => copy(token)} />
      <Line>
        <Copyable strong text={token}>
          {!inRamp ? token : shade === 'default' ? 'base' : shade}
        </Copyable>
        {ratio && (
          <Figure passes={ratio >= 4.5} title={`${ratio}:1 on $background`}>
            {ratio.toFixed(1)}
          </Figure>
        )}
      </Line>
      <Line>
        {inRamp && <Copyable text={value} />}
        <Copyable text={variable}>{inRamp ? 'var' : variable}</Copyable>
      </Line>
      {!inRamp && <Chain entry={entry} />}
    </li>
  )
}

export function Swatches(props: { readonly section: Section; readonly ground: Ground }): ReactNode {
  const { title, entries, isRamp = false } = props.section
  return (
    <List aria-label={title} ramp={isRamp}>
      {entries.map((entry) => (
        <Swatch key={entry.token} entry={entry} ground={props.ground} inRamp={isRamp} />
      ))}
    </List>
  )
}
