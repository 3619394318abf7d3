import { assertTheme } from './theme-error.js'
import { themeSheet } from './sheet.js'
import type { Theme, ThemeSource } from './theme.js'

/** The elements marked with a mode, by attribute or by the class that other libraries set. */
export const marked = (mode: string): string =>
  `[data-mode="${mode}"]${mode === 'light' || mode === 'dark' ? `,.${mode}:not([data-mode])` : ''}`

/** The document, or a shadow root's host, when it is in a mode. */
export function rootIn(mode: string): string {
  const test = (mode === 'system' ? ':not([data-mode],.light,.dark),' : '') + marked(mode)
  return `:root:is(${test}),:host(:is(${test}))`
}

export const PAINT = 'color:var(--color-text);background-color:var(--color-background);'
export const FONT = 'font-family:var(--font-family-sans);'

/** The sheet that themes a document, whose root is in a mode where `root` says so. */
export function documentCss(source: ThemeSource, root: typeof rootIn): string {
  const regions = ['system', 'light', ...Object.keys(source.modes)].map(marked).join()
  return themeSheet({
    source,
    outer: [],
    ids: Object.keys(source.values),
    host: ':root,:host',
    select: (mode) => `${root(mode)},${marked(mode)}`,
    // A background on `<html>` would stop the user's own on `<body>` from filling the window.
    extra: `:where(:root,:host){${FONT}color:var(--color-text)}:where(:is(body,${regions}):not(:root)){${PAINT}}`,
  })
}

/** A theme's style sheet: its variables, its modes, and the page's colours and font. */
export function themeCss(theme: Theme): string {
  assertTheme(theme)
  return documentCss(theme.source, rootIn)
}
