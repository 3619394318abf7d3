// The comparison with Stitches as a page, for browsers that Vitest does not drive.
import { compare } from './compare.js'
import { MODULES } from './modules.js'

globalThis.compareAll = async () => {
  const results = {}
  for (const [name, module] of Object.entries(MODULES)) results[name] = await compare(module)
  return results
}
