import type { ReactNode } from 'react'
import { staysInPlace } from '../tokens/css-text.js'
import type { CheckedGlobal } from './types/check-sheet.js'
import { compile } from './compile.js'
import { keyframesIn } from './keyframes.js'
import { LiveStyle } from './delivery/live-style.js'
import { unmask, type Styles } from './prepare.js'

function importRule(written: string): string {
  const source = /^url\(|["']/i.test(written) ? written : JSON.stringify(written)
  if (staysInPlace(source) && !source.includes('<')) return `@import ${source};`
  console.error('huetype: left out an @import that is not one URL:', written)
  return ''
}

/**
 * Styles for the whole page, by selector, for as long as this is mounted. They rank as your own
 * plain CSS would. `@font-face` and `@import` take one value or a list.
 */
export function GlobalStyles<const C extends CheckedGlobal<C>>(props: { css: C }): ReactNode
export function GlobalStyles({ css }: { css: Styles }): ReactNode {
  const { '@import': imports = [], ...rules } = css
  const text = compile(rules).join('')
  const head = [imports as string].flat().map(importRule).join('')
  return <LiveStyle css={head + unmask(text + keyframesIn(text))} />
}
