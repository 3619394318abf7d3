// Styles that several components share. `as const` keeps their text, so that `part` can check it.

export const FORCED_COLORS = '@media (forced-colors:active)'
export const REDUCED_MOTION = '@media (prefers-reduced-motion:reduce)'

export const focusRing = { outline: '2px solid $tone$edge', outlineOffset: 2 } as const

/** Disabled: it loses its colour as well as its strength. */
export const dimmed = { opacity: 0.5, filter: 'grayscale(1)', cursor: 'not-allowed' } as const

/** In a row, it leaves its neighbours to give way, and wraps only if it alone is too wide. */
export const unsqueezed = { flexShrink: 0, maxWidth: '100%' } as const

/** For a fill that shows a state, which a printer would leave out. */
export const printed = { WebkitPrintColorAdjust: 'exact', printColorAdjust: 'exact' } as const

/** Heights, paddings and type sizes that every control shares, so that a row of them lines up. */
export const controlSizes = {
  sm: { minHeight: '$7', paddingInline: '$2', fontSize: '$xs' },
  md: { minHeight: '$9', paddingInline: '$3', fontSize: '$sm' },
  lg: { minHeight: '$11', paddingInline: '$4', fontSize: '$md' },
} as const

/** The four variants at rest, for an element with a border and a tone. */
export const fills = {
  solid: { backgroundColor: '$tone$fill', color: '$tone$on', borderColor: '$tone$edge' },
  soft: { backgroundColor: '$tone$soft', color: '$tone$text', borderColor: 'transparent' },
  outline: { backgroundColor: 'transparent', color: '$tone$text', borderColor: '$tone$edge' },
  ghost: { backgroundColor: 'transparent', color: '$tone$text', borderColor: 'transparent' },
} as const
