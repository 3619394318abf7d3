import { print } from '../style/compile/print.js'
import { toRules } from '../style/compile/rules.js'
import type { Styles } from '../style/compile/tree.js'
import { createResource, type Resource } from '../style/delivery/resource.js'
import { hash } from '../style/hash.js'
import { mergeStyles } from '../style/recipe/merge.js'
import { isObject } from '../tokens/entries.js'
import { createCss } from './css.js'
import { writeOutSheet, type Dialect } from './dialect.js'
import type { Instance } from './instance.js'
import { createReal, guarded, stockThemeMap, type Root } from './real.js'
import { createStyled } from './styled.js'
import { flattened, themeCreator, variablesOf, writtenOut } from './themes.js'
import type { Scales } from './variables.js'

/** A config once its types have been checked. */
export interface PlainConfig extends Partial<Dialect> {
  readonly root?: Root
  readonly nonce?: string | undefined
}

/** `:where()` leaves a theme's class on the root element the stronger. */
function themeResourceOf(base: Scales, prefix: string): Resource {
  const declarations = variablesOf(base, prefix).map(([property, value]) => ({ property, value }))
  const css = print([{ conditions: [], selectors: [':where(:root)'], declarations }])
  return createResource(`hs-${hash(css)}`, css)
}

/** What `createStitches` does, on plain records. */
export function createInstance(given: PlainConfig = {}): Record<string, unknown> {
  const { prefix = '', media = {}, theme = {}, utils = {}, nonce } = given
  const { themeMap = { ...stockThemeMap }, root = globalThis.document ?? null } = given
  const dialect: Dialect = { prefix, media, theme: flattened(theme), themeMap, utils }
  const base = writtenOut(dialect.theme, dialect)
  const real = createReal(prefix, base, root, nonce)
  let themeResource: Resource | undefined
  const instance: Instance = {
    dialect,
    real,
    nonce,
    themeResource: () => (themeResource ??= themeResourceOf(base, prefix)),
    animations: new Map(),
    sheetsByClass: new Map(),
  }

  function globalCss(...sheets: unknown[]): () => string {
    let written: Styles[] | undefined
    const apply = (): string => {
      written ??= sheets
        .filter(isObject)
        .flatMap((sheet) => writeOutSheet(sheet, dialect))
        .map(guarded)
      // Stitches takes `@import` out of what it is given, and would miss it after a `reset`.
      return real.globalCss(...written.map((sheet) => ({ ...sheet })))()
    }
    return Object.assign(apply, { toString: apply })
  }

  function keyframes(given: Styles): () => string {
    const steps = writeOutSheet(given, dialect).reduce(mergeStyles, {})
    const inject = real.keyframes(guarded(steps))
    const apply = (): string => {
      const name = inject()
      if (!instance.animations.has(name)) {
        const place = { conditions: [`@keyframes ${name}`], selectors: [] }
        instance.animations.set(
          name,
          toRules(steps, place, (_, value) => value),
        )
      }
      return name
    }
    return Object.defineProperties(apply, { name: { get: apply }, toString: { value: apply } })
  }

  return {
    styled: (...composers: unknown[]) => createStyled(instance, composers),
    css: (...composers: unknown[]) => createCss(instance, composers),
    globalCss,
    keyframes,
    createTheme: themeCreator(real, dialect, base),
    theme: real.theme,
    getCssText: real.getCssText,
    toString: real.getCssText,
    reset(): void {
      instance.sheetsByClass.clear()
      real.reset()
    },
    sheet: real.sheet,
    config: { prefix, media, theme, themeMap, utils },
    prefix,
  }
}
