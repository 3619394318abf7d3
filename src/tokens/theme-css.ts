import { assertTheme } from './theme-error.js'
import { choicesOf } from './modes.js'
import { themeSheet } from './sheet.js'
import type { Theme, ThemeSource } from './theme.js'

/** The elements marked with a mode, by attribute or by the class that other libraries set. */
export const marked = (mode: string): string =>
  `[data-mode="${mode}"]${mode === 'light' || mode === 'dark' ? `,.${mode}:not([data-mode])` : ''}`

/** A root with no mark follows the system. */
const UNMARKED = ':not([data-mode],.light,.dark)'

const rootTest = (mode: string): string => (mode === 'system' ? `${UNMARKED},` : '') + marked(mode)

/** The document, or a shadow root's host, when it is in a mode. */
export const rootIn = (mode: string): string =>
  `:root:is(${rootTest(mode)}),:host(:is(${rootTest(mode)}))`

export const PAINT = 'color:var(--color-text);background-color:var(--color-background);'
export const FONT = 'font-family:var(--font-family-sans);'

/** The sheet that themes a document. `standIn` is one more selector for its root in a mode. */
export function documentCss(source: ThemeSource, standIn?: (mode: string) => string): string {
  const regions = choicesOf(source).map(marked).join()
  return themeSheet({
    source,
    outer: [],
    ids: Object.keys(source.values),
    host: ':root,:host',
    // A root that has a mark is one of `marked`, like any other element.
    select: (mode) =>
      `${mode === 'system' ? `:root${UNMARKED},` : ''}:host(:is(${rootTest(mode)})),${marked(mode)}${standIn ? `,${standIn(mode)}` : ''}`,
    // A background on `<html>` would stop the user's own on `<body>` from filling the window.
    extra: `:where(:root,:host){${FONT}color:var(--color-text)}:where(:is(body,${regions}):not(:root)){${PAINT}}`,
  })
}

/** A theme's style sheet: its variables, its modes, and the page's colours and font. */
export function themeCss(theme: Theme): string {
  assertTheme(theme)
  return documentCss(theme.source)
}
