'use client'
import type { ReactNode } from 'react'
import { MUTED } from '../../components/_look/colors.js'
import { styled } from '../../style/index.js'
import { useCopy } from '../_page/copy.js'
import type { Entry } from './catalogue.js'

// These pages show any theme, so their own lengths are not taken from its scales.
const Plain = /* @__PURE__ */ styled('button', {
  minWidth: 0,
  margin: 0,
  padding: 0,
  border: 0,
  borderRadius: 2,
  background: 'none',
  color: MUTED,
  fontFamily: '$mono',
  fontSize: '.75rem',
  lineHeight: '1.125rem',
  textAlign: 'start',
  overflowWrap: 'anywhere',
  cursor: 'copy',
  '&:hover': { color: '$text', textDecoration: 'underline' },
  '&:focus-visible': { outline: '2px solid $text', outlineOffset: 2 },
  variants: { strong: { true: { color: '$text', fontSize: '.8125rem', fontWeight: 600 } } },
})

interface CopyableProps {
  readonly text: string
  readonly strong?: boolean
  /** What shows in place of the text. */
  readonly children?: string | undefined
}

/** Text that a click copies. */
export function Copyable({ text, strong = false, children = text }: CopyableProps): ReactNode {
  const copy = useCopy()
  const label = `Copy ${text}`
  return (
    <Plain
      type="button"
      title={label}
      aria-label={children === text ? label : `${children}: ${label}`}
      strong={strong}
      onClick={() => copy(text)}
    >
      {children}
    </Plain>
  )
}

const Steps = /* @__PURE__ */ styled('div', {
  display: 'flex',
  flexWrap: 'wrap',
  columnGap: '.375rem',
  color: MUTED,
  fontSize: '.75rem',
  lineHeight: '1.125rem',
  '& > span': { display: 'flex', gap: '.375rem', minWidth: 0 },
})

/** A token's aliases, each leading to the next, and then its value. */
export const Chain = ({ entry }: { readonly entry: Entry }): ReactNode => (
  <Steps>
    {[...entry.chain, entry.value].map((step, index) => (
      <span key={index}>
        {index > 0 && '→'}
        <Copyable text={step} />
      </span>
    ))}
  </Steps>
)
