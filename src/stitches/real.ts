// The real `@stitches/react`. It keeps the sheet that `getCssText` prints, and makes the themes,
// the global styles and the keyframes in it.
// oxlint-disable-next-line typescript/ban-ts-comment, typescript/prefer-ts-expect-error -- it depends on the resolution
// @ts-ignore Under `nodenext` its package exports no types, so those that we need are stated below.
import * as untyped from '@stitches/react'
import { escapeKey, escapeValue, refuse } from '../style/compile/escape.js'
import type { Styles } from '../style/compile/tree.js'
import { staysInPlace } from '../tokens/css-text.js'
import { isObject } from '../tokens/entries.js'
import type { Scales } from './variables.js'

/** A part of Stitches' sheet. */
export interface RealGroup {
  /** The names of what it holds, which a server's text hands to the browser. */
  readonly cache: Set<string | number>
  readonly group: { readonly cssRules: ArrayLike<{ readonly cssText: string }> }
  apply(rule: string): void
}

/** Reading its `className` puts its variables in the sheet. */
export interface RealTheme {
  readonly className: string
  readonly selector: string
}

/** What we use of an instance, as version 1.2.8 has it. */
export interface Real {
  readonly theme: RealTheme
  readonly sheet: { readonly rules: Readonly<Record<string, RealGroup>> }
  readonly createTheme: (nameOrScales: string | Scales, scales?: Scales) => RealTheme
  readonly globalCss: (...styles: Styles[]) => () => string
  readonly keyframes: (steps: Styles) => { (): string; readonly name: string }
  readonly getCssText: () => string
  readonly reset: () => void
}

const stitches = untyped as unknown as {
  createStitches(config: object): Real
  defaultThemeMap: Readonly<Record<string, string>>
}

export const stockThemeMap = stitches.defaultThemeMap

/** Where a sheet goes. With `null`, nothing touches the document. */
export type Root = Document | ShadowRoot | null

/** Stands in for `root`, to see the `<style>` that Stitches adds to it. */
const watched = (root: Document | ShadowRoot, nonce: string | undefined): object => ({
  styleSheets: root.styleSheets,
  appendChild(style: HTMLStyleElement): { sheet: CSSStyleSheet } {
    // React puts a new resource behind the last such element, so that components beat global styles.
    style.dataset.precedence = 'stitches'
    if (nonce) style.nonce = nonce
    const home = 'head' in root ? root.head : root
    if (home.appendChild(style).sheet) return { sheet: style.sheet! }
    // A Content Security Policy has refused it. A constructed sheet needs no nonce.
    const sheet = new style.ownerDocument.defaultView!.CSSStyleSheet()
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
    return { sheet }
  },
})

let instances = 0

/** An instance that knows no tokens, utils or media: what it is given has been written out. */
export function createReal(prefix: string, theme: Scales, root: Root, nonce?: string): Real {
  return stitches.createStitches({
    prefix,
    theme,
    // Stitches keeps instances by their config as JSON, and resets one that is made again.
    themeMap: { [`huetype ${++instances}`]: '' },
    root: root && Object.assign(watched(root, nonce), { toJSON: () => 'root' }),
  })
}

/** A written-out value as Stitches may be given it: it reads no token in it, and it stays a value. */
export function guardedValue(key: string, value: unknown): unknown {
  if (typeof value !== 'string') return value
  const text = value.replace(/;\s*$/, '')
  if (!staysInPlace(text)) return refuse(key, value)[0]
  return escapeValue(text)
    .replaceAll('$', '\\24 ')
    .replace(/(?<=\d\.?)--/g, '-\\2d ')
}

function guardedImport(source: string): string[] {
  const quoted = /["']|^url\(/i.test(source) ? source : JSON.stringify(source)
  const isOneUrl = staysInPlace(quoted) && !quoted.includes('<')
  // Stitches quotes whatever has no quotes in it, a plain `url()` too.
  return isOneUrl ? [quoted.replace(/^url\(([^"')]*)\)/i, '"$1"')] : refuse('@import', source)
}

/** A written-out style object with all of its values guarded. */
export const guarded = (styles: Styles): Styles =>
  Object.fromEntries(
    Object.entries(styles).flatMap(([key, value]): [string, unknown][] => {
      if (!staysInPlace(key)) return refuse(key, value)
      if (key === '@import') return [[key, [value as string].flat().flatMap(guardedImport)]]
      const safe = isObject(value) ? guarded(value) : guardedValue(key, value)
      return safe === undefined ? [] : [[escapeKey(key), safe]]
    }),
  )
