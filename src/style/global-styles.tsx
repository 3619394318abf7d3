import type { ReactNode } from 'react'
import type { Styles } from './compile/tree.js'
import { PageStyle } from './delivery/page-style.js'
import { globalCss } from './global-css.js'
import type { CheckedGlobal } from './types/check-sheet.js'
import type { RegisteredSystem } from './types/system.js'

/**
 * Styles for the whole page, by selector, for as long as this is mounted. They rank as your own
 * plain CSS would. `@font-face` and `@import` take one value or a list.
 */
export function GlobalStyles<const C extends CheckedGlobal<C, RegisteredSystem>>(props: {
  css: C
}): ReactNode
export function GlobalStyles({ css }: { css: Styles }): ReactNode {
  return <PageStyle css={globalCss(css)} />
}
