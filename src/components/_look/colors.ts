// The colours that components need beside tokens and tones.

/** A solid card sets this to its label colour, which alone is sure to be readable on it. */
export const INK = '--ht-ink'

/** `color`, unless something around the element has set `INK`. */
export const ink = <const Color extends string>(color: Color): `var(--ht-ink,${Color})` =>
  `var(--ht-ink,${color})`

/** Quiet text and icons. Where a theme's `muted` is a fill, its `text` shade is the readable one. */
export const MUTED = 'var(--color-muted-text,$muted)'

/**
 * What lies above the page. A shadow does not show in the dark, so there it is lighter than a card,
 * up to the lightness on which a tone's edge keeps its 3:1.
 */
export const RAISED = 'light-dark($background,oklch(from $surface clamp(l,.28,l + .03) c h))'
