// Styles that several components share. The `--ht-*` colours come from a part's `color`.

export const FORCED_COLORS = '@media (forced-colors:active)'
export const REDUCED_MOTION = '@media (prefers-reduced-motion:reduce)'

export const focusRing = { outline: '2px solid var(--ht-edge)', outlineOffset: 2 }

/** Heights, paddings and type sizes that every control shares, so that a row of them lines up. */
export const controlSizes = {
  sm: { minHeight: '$7', paddingInline: '$2', fontSize: '$xs' },
  md: { minHeight: '$9', paddingInline: '$3', fontSize: '$sm' },
  lg: { minHeight: '$11', paddingInline: '$4', fontSize: '$md' },
}

/** The four variants at rest, for an element with a border. */
export const fills = {
  solid: {
    backgroundColor: 'var(--ht-color)',
    color: 'var(--ht-on)',
    borderColor: 'var(--ht-edge)',
  },
  soft: { backgroundColor: 'var(--ht-soft)', color: 'var(--ht-text)', borderColor: 'transparent' },
  outline: {
    backgroundColor: 'transparent',
    color: 'var(--ht-text)',
    borderColor: 'var(--ht-edge)',
  },
  ghost: { backgroundColor: 'transparent', color: 'var(--ht-text)', borderColor: 'transparent' },
}
