import type { Extended } from './types/extended.js'
import { mergeTheme } from './merge.js'
import type { ScaleName } from './scales.js'
import type { Theme } from './theme.js'

type Step = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12

/** The scales other than colours. */
export const baseScales = {
  // Quarters of a rem. An array's keys are the names.
  space: /* @__PURE__ */ Array.from(
    { length: 13 },
    (_, step) => `${step / 4}rem`,
  ) as unknown as Record<Step, string>,
  radii: { sm: '.25rem', md: '.5rem', lg: '.75rem', full: '9999px' },
  fonts: { sans: 'system-ui,sans-serif', mono: 'ui-monospace,Menlo,monospace' },
  fontSizes: {
    xs: '.75rem',
    sm: '.875rem',
    md: '1rem',
    lg: '1.125rem',
    xl: '1.25rem',
    '2xl': '1.5rem',
    '3xl': '1.875rem',
    '4xl': '2.25rem',
  },
  fontWeights: { regular: 400, medium: 500, bold: 700 },
  lineHeights: { tight: 1.25, normal: 1.5 },
  shadows: {
    sm: '0 1px 2px #0001',
    md: '0 4px 16px -2px #0002,0 1px 2px #0001',
    lg: '0 16px 48px -8px #0004,0 1px 2px #0001',
  },
  durations: { fast: '120ms', normal: '200ms' },
  // A popup may open from inside a dialog, so it lies above the overlay.
  // A dialog lies above other libraries' bars (Bootstrap's 1030, MUI's 1200), and below MUI's popups.
  zIndices: { overlay: 1250, popup: 1350, toast: 1450 },
}

/** The colour roles that components need, with the values that they have in `defaultTheme`. */
const baseConfig = {
  colors: {
    background: '#ffffff',
    surface: '#f9f9fa',
    text: '#1c1d1f',
    muted: '#585a61',
    border: '#e2e3e6',
    primary: '#4e61ea',
    secondary: '#9b43d8',
    neutral: '#44454a',
    success: '#008138',
    warning: '#e49b00',
    error: '#d9212e',
    info: '#056cde',
  },
  modes: {
    dark: {
      colors: {
        background: '#0f1013',
        surface: '#1c1d1f',
        text: '#f9f9fa',
        muted: '#a8a9b1',
        border: '#303135',
        primary: '#8ea5ff',
        secondary: '#cc90ff',
        neutral: '#e2e3e6',
        success: '#5bbd74',
        error: '#ff877f',
        info: '#70acff',
      },
    },
  },
}

type NoTheme = Record<ScaleName | 'palette', {}> &
  Pick<Theme, 'source'> & {
    modes: { light: Theme['modes'][string] }
  }

/** What every theme has before its own config. */
export type BaseTheme = Extended<NoTheme, typeof baseScales & typeof baseConfig>

export const baseTheme = /* @__PURE__ */ (() =>
  mergeTheme(
    { source: { values: {}, modes: {} }, palette: {} },
    { ...baseScales, ...baseConfig },
  ))()
