import type { Rule } from '../style/compile/tree.js'
import type { Resource } from '../style/delivery/resource.js'
import type { Dialect } from './dialect.js'
import type { Real } from './real.js'
import type { Sheet } from './sheets.js'

/** What the functions of one `createStitches` share. */
export interface Instance {
  readonly dialect: Dialect
  readonly real: Real
  readonly nonce: string | undefined
  /** The theme's variables, for a Server Component, whose copy of Stitches' sheet reaches no page. */
  readonly themeResource: () => Resource
  /** The rules of each animation, by its name. */
  readonly animations: Map<string, readonly Rule[]>
  /** The sheets of what `css()` has given, by class. */
  readonly sheetsByClass: Map<string, readonly Sheet[]>
}
