'use client'
import type { ReactNode } from 'react'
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

interface Reading {
  /** Rounded down, so that a figure of 4.5 always passes. */
  readonly ratio: number
  /** Black or white, whichever reads better on the colour. */
  readonly ink: string
}

/** A colour that only a browser can work out has no reading. */
function readingOn({ background, scheme }: Ground, value: string): Reading | undefined {
  const [front, back] = [value, background].map((text) => parseColor(text, scheme))
  if (!front || !back) return undefined
  const [top, bottom] = [clip(front), clip(back)]
  const mix = (key: 'r' | 'g' | 'b'): number => top[key] * top.alpha + bottom[key] * (1 - top.alpha)
  const seen = luminance({ r: mix('r'), g: mix('g'), b: mix('b'), alpha: 1 })
  return {
    ratio: Math.floor(contrast(seen, luminance(bottom)) * 10 + 1e-9) / 10,
    ink: contrast(seen, 0) > contrast(seen, 1) ? '#000' : '#fff',
  }
}

const List = /* @__PURE__ */ styled('ul', {
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fill, minmax(10rem, 1fr))',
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
        '@container (min-width: 54rem)': { gridTemplateColumns: 'repeat(12, minmax(0, 1fr))' },
      },
    },
  },
})

const Chip = /* @__PURE__ */ styled('div', {
  display: 'flex',
  alignItems: 'end',
  boxSizing: 'border-box',
  height: '3.25rem',
  padding: '.25rem .5rem',
  fontSize: '.6875rem',
  marginBottom: '.375rem',
  borderRadius: '.5rem',
  boxShadow: 'inset 0 0 0 1px $text/12',
  forcedColorAdjust: 'none',
  cursor: 'copy',
})

const Line = /* @__PURE__ */ styled('div', {
  display: 'flex',
  alignItems: 'baseline',
  gap: '.375rem',
})

interface SwatchProps {
  readonly entry: Entry
  readonly ground: Ground
  readonly inRamp: boolean
}

function Swatch({ entry, ground, inRamp }: SwatchProps): ReactNode {
  const { token, shade, variable = '', value } = entry
  const copy = useCopy()
  const { ratio, ink } = readingOn(ground, value) ?? {}
  return (
    <li>
      {/* A wider target for a pointer; the keyboard has the button below it. */}
      <Chip style={{ background: value, color: ink }} onClick={() => copy(token)}>
        {ratio && `${ratio.toFixed(1)}${ratio >= 4.5 ? ' AA' : ''}`}
      </Chip>
      <Line>
        <Copyable strong text={token}>
          {!inRamp ? token : shade === 'default' ? 'base' : shade}
        </Copyable>
        {inRamp && <Copyable text={variable}>var</Copyable>}
      </Line>
      {!inRamp && (
        <Line>
          <Copyable text={variable} />
        </Line>
      )}
      <Chain entry={entry} />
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
