import { staysInPlace } from '../tokens/css-text.js'
import { refuse } from './compile/escape.js'
import { keyframesFor } from './compile/keyframes.js'
import { print } from './compile/print.js'
import { TOP_LEVEL, toRules } from './compile/rules.js'
import type { Styles } from './compile/tree.js'
import { derivationFor } from './tone.js'

function importRules(written: string): string[] {
  const source = /^url\(|["']/i.test(written) ? written : JSON.stringify(written)
  const isOneUrl = staysInPlace(source) && !source.includes('<')
  return isOneUrl ? [`@import ${source};`] : refuse('@import', written)
}

/** Styles by selector as a style sheet, in no layer. */
export function globalCss({ '@import': imports = [], ...styles }: Styles): string {
  const rules = toRules(styles, TOP_LEVEL)
  const head = [imports as string].flat().flatMap(importRules).join('')
  return head + print([...derivationFor(rules), ...rules, ...keyframesFor(rules)])
}
