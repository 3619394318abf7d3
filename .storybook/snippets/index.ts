// "Show code": a whole module, with its imports, for what a story draws with its present args.
import * as huetype from 'huetype'
import type { ReactElement } from 'react'
import { indent, printElement, type NameOf } from './print.js'

/** Each component with a name that it is imported by. A part may have several. */
const namesIn = (members: object, prefix = ''): [unknown, string][] =>
  Object.entries(members).flatMap(([name, value]): [unknown, string][] => {
    if (!/^[A-Z]/.test(name)) return []
    const isComponent = typeof value === 'function' || '$$typeof' in value
    return isComponent ? [[value, prefix + name]] : namesIn(value, `${name}.`)
  })

const NAMES = namesIn(huetype)
const WIDTH = 90

const familyOf = (name: string) => name.split('.')[0]!

/** What `snippetOf` needs of a story's context. */
export interface Drawn {
  readonly title: string
  readonly args: object
  readonly parameters: { docs?: { source?: { code?: string } } }
  readonly originalStoryFn: (args: never, context: never) => unknown
}

export function snippetOf(story: Drawn): string {
  const written = story.parameters.docs?.source?.code
  if (written) return written

  const imported = new Set<string>()
  const nameOf: NameOf = (type, around) => {
    const names = NAMES.filter(([component]) => component === type).map(([, name]) => name)
    const families = [...around.map(familyOf), story.title.split('/').at(-1)]
    const nearest = families.flatMap((family) => names.filter((name) => familyOf(name) === family))
    const name = nearest[0] ?? names[0]
    if (name) imported.add(familyOf(name))
    return name
  }
  const element = story.originalStoryFn(story.args as never, story as never) as ReactElement<{}>
  const jsx = printElement(element, { nameOf, around: [], room: WIDTH })
  const body = jsx.includes('\n') || jsx.length > WIDTH - 30 ? `(\n${indent(jsx)}\n)` : jsx
  return `import { ${[...imported].sort().join(', ')} } from 'huetype'\n\nexport const Example = () => ${body}\n`
}
