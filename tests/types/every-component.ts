// A program about every built-in component and part, so that a new one is held to it too.
import { COMPONENT_NAMES } from '../../src/components/component-names.js'

/** A toast is shown by a call, and is no export. */
const NAMES = COMPONENT_NAMES.filter((name) => name !== 'Toast')

const LOOK = `{ variants: { variant: { added: {} }, size: { added: {} } } }`

const HEAD = `import * as ui from 'huetype'
import type { ComponentProps } from 'react'

export const components = ui.defineComponents({
${NAMES.map((name) => `  '${name}': ${LOOK},`).join('\n')}
})
declare module 'huetype' {
  interface Register { components: typeof components }
}

type Holds<Claim extends true> = Claim
type Takes<Props, Prop, Value> = Prop extends keyof Props
  ? [Value] extends [Props[Prop]] ? true : false
  : true
type Keeps<Props, Before> = [Exclude<keyof Before, keyof Props>] extends [never] ? true : false
`

function claimsAbout(name: string) {
  const id = name.replace('.', '')
  const [before, after] = [`ComponentProps<typeof ui.${name}>`, `ComponentProps<typeof ${id}>`]
  const looks = `ui.VariantProps<typeof ui.${name}>`
  return `export const ${id} = ui.styled(ui.${name}, { variants: { variant: { own: {} } } })
export type ${id}KeepsProps = Holds<Keeps<${after}, ${before}>>
export type ${id}AddsValue = Holds<Takes<${after}, 'variant', 'own' | ('variant' extends keyof ${before} ? 'added' : never)>>
export type ${id}TakesLook = Holds<Takes<${looks}, 'variant', 'added'>>
export type ${id}TakesSize = Holds<Takes<${looks}, 'size', 'added'>>`
}

export const EVERY_COMPONENT = { 'every.tsx': `${HEAD}\n${NAMES.map(claimsAbout).join('\n')}\n` }
