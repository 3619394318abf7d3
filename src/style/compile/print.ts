import type { Declaration, Rule } from './tree.js'

const printDeclaration = ({ property, value, important }: Declaration): string =>
  `${property}:${value}${important ? '!important' : ''}`

/** Rules as text. Neighbours share the at-rules that they have in common, as keyframes must. */
export function print(rules: readonly Rule[]): string {
  let text = ''
  const open: string[] = []
  for (const { conditions, selectors, declarations } of rules) {
    const around = selectors.length > 0 ? conditions : conditions.slice(0, -1)
    const prelude = selectors.join() || conditions.at(-1)
    if (!prelude || declarations.length === 0) continue
    while (open.some((condition, index) => condition !== around[index])) {
      open.pop()
      text += '}'
    }
    for (const condition of around.slice(open.length)) {
      open.push(condition)
      text += `${condition}{`
    }
    text += `${prelude}{${declarations.map(printDeclaration).join(';')}}`
  }
  return text + '}'.repeat(open.length)
}
