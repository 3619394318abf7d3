// The colours that components need beside tokens and tones.

/** A solid card sets this to its label colour, which alone is sure to be readable on it. */
export const INK = '--ht-ink'

/** `color`, unless something around the element has set `INK`. */
export const ink = <const Color extends string>(color: Color): `var(--ht-ink,${Color})` =>
  `var(--ht-ink,${color})`

// A tone's edge keeps its 3:1 on a luminance of up to .026.
const LIFT = 'clamp(0,.026 - (.2126*r + .7152*g + .0722*b),.005)'

/** What lies above the page. A shadow does not show in the dark, so there it is lighter than a card. */
export const RAISED =
  `light-dark($background,color(from $surface srgb-linear calc(r + ${LIFT}) calc(g + ${LIFT}) calc(b + ${LIFT})))` as const
