// The built-in components' own styles are checked too, against the tokens that every theme has.
import type { StyledComponent } from 'huetype'
import { part } from '../node_modules/huetype/dist/style/part.js'

const ring = { outline: '2px solid $tone$edge', outlineOffset: 2 } as const
const misspeltRing = { outline: '2px solid $tone$egde' } as const
const pressable = <const Hover>(hover: Hover) => ({ '&:hover': { background: hover } })

export const Right: StyledComponent<'a', { gap?: '$4' }> = part('right', 'a', {
  tone: '$primary',
  '&:focus-visible': ring,
  variants: {
    variant: { soft: pressable('$tone$softHover') },
    gap: (value) => ({ gap: value, color: '$text' }),
  },
  defaultVariants: { variant: 'soft' },
})

export const Wrong: StyledComponent<'a'> = part('wrong', 'a', {
  // @ts-expect-error only the default theme has it; says `$blue-500`
  color: '$blue-500',
  // @ts-expect-error in a shared constant; says `$egde`
  '&:focus-visible': misspeltRing,
  // @ts-expect-error through a function; says `$hovr`
  '& a': pressable('$tone$hovr'),
  variants: {
    // @ts-expect-error in a computed variant; says `$txet`
    gap: (value) => ({ gap: value, color: '$txet' }),
  },
})
