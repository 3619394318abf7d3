import { defineTheme } from 'huetype'

/** A theme with something in every scale, and a mode of its own. */
export const orchard = defineTheme({
  colors: {
    leaf: {
      100: '#dcf2e0',
      200: '#b4e0bd',
      400: '#5bbd74',
      600: '#1a7a3e',
      800: '#0f4a27',
      950: '#0a1f12',
    },
    action: '$leaf-600',
    primary: '$action',
    background: '#fffdf8',
    surface: '#f8f4ea',
    border: '#e6dfcd',
    scrim: '$leaf-950/40',
  },
  space: { gutter: '$5' },
  sizes: { field: '16rem' },
  radii: { sm: 6, md: 12, lg: 18 },
  borderWidths: { hairline: 1, heavy: 4 },
  fonts: { display: 'Charter, Georgia, serif' },
  letterSpacings: { wide: '.08em' },
  textStyles: {
    title: { fontFamily: '$display', fontSize: '$3xl', fontWeight: 700, lineHeight: 1.2 },
    label: { fontSize: '$xs', fontWeight: 600, letterSpacing: '$wide' },
    hero: '$title',
  },
  shadows: { glow: '0 0 16px $leaf-400' },
  gradients: { meadow: 'linear-gradient(90deg, $leaf-200, $leaf-600)' },
  opacities: { faint: 0.4 },
  easings: { spring: 'cubic-bezier(.3, 1.4, .5, 1)' },
  scales: { blur: { sm: '4px' } },
  media: { tablet: '(min-width: 700px)' },
  modes: {
    dark: {
      colors: {
        action: '$leaf-400',
        background: '#0b130e',
        surface: '#14201a',
        border: '#27382e',
      },
    },
    contrast: { colors: { muted: '$text', border: '$text' } },
  },
})
