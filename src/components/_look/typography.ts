import type { Responsive } from '../../style/breakpoints.js'
import type { ColorToken, FontWeightToken } from '../../tokens/types/register.js'
import { ink, MUTED } from './colors.js'

/** The props that `Text` and `Heading` share. */
export interface TypographyProps {
  /**
   * Any colour token, darkened or lightened as far as it takes to be readable on the page.
   * `$text` and `$muted` are used as they are. Without it, the colour is inherited.
   */
  color?: ColorToken | undefined
  weight?: Responsive<FontWeightToken> | undefined
  align?: Responsive<'start' | 'center' | 'end'> | undefined
  /** Keeps the text to one line, with an ellipsis. */
  truncate?: Responsive<boolean> | undefined
}

export const typographyVariants = {
  color: (token: string): { color: string } => ({
    color: ink(token === '$muted' ? MUTED : token === '$text' ? token : '$tone$text'),
  }),
  weight: (fontWeight: string): { fontWeight: string } => ({ fontWeight }),
  align: (textAlign: string): { textAlign: string } => ({ textAlign }),
  truncate: {
    true: { display: 'block', overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' },
  },
} as const

export const textSizes = {
  xs: { fontSize: '$xs' },
  sm: { fontSize: '$sm' },
  md: { fontSize: '$md' },
  lg: { fontSize: '$lg' },
  xl: { fontSize: '$xl' },
} as const
