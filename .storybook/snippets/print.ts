// Prints React elements and their props as the code that makes them.
import { Fragment, isValidElement, type ReactElement, type ReactNode } from 'react'

type Props = Record<string, unknown> & { children?: ReactNode }
type Element = ReactElement<Props>

/** A component's name where it stands inside the components `around`, if it has one. */
export type NameOf = (type: unknown, around: readonly string[]) => string | undefined

interface Place {
  readonly nameOf: NameOf
  readonly around: readonly string[]
  /** The columns that are left. */
  readonly room: number
}

export const indent = (text: string) => text.replace(/^/gm, '  ')
const deeper = (place: Place): Place => ({ ...place, room: place.room - 2 })
const fits = (text: string, room: number) => text.length <= room && !text.includes('\n')

const quote = (text: string) =>
  text.includes("'") ? JSON.stringify(text) : `'${JSON.stringify(text).slice(1, -1)}'`

function printValue(value: unknown, place: Place): string {
  if (typeof value === 'string') return quote(value)
  if (typeof value === 'function') return '() => {}'
  if (typeof value !== 'object' || value === null) return String(value)
  if (isValidElement<Props>(value)) return printElement(value, place)
  const isList = Array.isArray(value)
  if (!isList && Object.getPrototypeOf(value) !== Object.prototype) {
    throw new TypeError(`A ${value.constructor.name} cannot be printed.`)
  }
  const items = Object.entries(value).map(([key, item]) => {
    const text = printValue(item, deeper(place))
    return isList ? text : `${/^[a-z_]\w*$/i.test(key) ? key : quote(key)}: ${text}`
  })
  const [open, close, pad] = isList ? ['[', ']', ''] : ['{', '}', items[0] ? ' ' : '']
  const line = open + pad + items.join(', ') + pad + close
  return fits(line, place.room - 12) ? line : `${open}\n${indent(items.join(',\n'))},\n${close}`
}

function printProp([name, value]: [string, unknown], place: Place): string {
  if (value === true) return name
  if (typeof value === 'string' && !/["&\n]/.test(value)) return `${name}="${value}"`
  const text = printValue(value, place)
  return isValidElement(value) && text.includes('\n')
    ? `${name}={\n${indent(text)}\n}`
    : `${name}={${text}}`
}

/** Children as a flat list, with neighbouring texts joined. */
function childrenOf(node: ReactNode): (string | Element)[] {
  const found: (string | Element)[] = []
  for (const child of [node].flat(9)) {
    if (isValidElement<Props>(child)) {
      found.push(...(child.type === Fragment ? childrenOf(child.props.children) : [child]))
    } else if (typeof child === 'string' || typeof child === 'number') {
      found.push(`${typeof found.at(-1) === 'string' ? (found.pop() as string) : ''}${child}`)
    }
  }
  return found
}

const printText = (text: string) => (/[{}<>&\n]/.test(text) ? `{${quote(text)}}` : text)

export function printElement({ type, props }: Element, place: Place): string {
  const name =
    type === Fragment ? '' : typeof type === 'string' ? type : place.nameOf(type, place.around)
  // A story's own component, such as an icon, is shown as what it draws.
  if (name === undefined) return printElement((type as (props: Props) => Element)(props), place)

  const inside = { ...deeper(place), around: [name, ...place.around] }
  const { children, ...rest } = props
  const attributes = Object.entries(rest)
    .filter(([, value]) => value !== undefined)
    .map((entry) => printProp(entry, inside))
  const parts = childrenOf(children).map((child) =>
    typeof child === 'string' ? printText(child) : printElement(child, inside),
  )
  const tag = [name, ...attributes].join(' ')
  const isShort = fits(tag, place.room - 4)
  const open = isShort ? `<${tag}` : `<${name}\n${indent(attributes.join('\n'))}\n`
  if (parts.length === 0) return `${open}${isShort ? ' ' : ''}/>`

  const line = `${open}>${parts.join('')}</${name}>`
  if (parts.length === 1 && !parts[0]!.startsWith('<') && fits(line, place.room)) return line
  // JSX drops the spaces at the ends of a line.
  const lines = parts.map((part) => part.replace(/^ | $/g, "{' '}"))
  return `${open}>\n${indent(lines.join('\n'))}\n</${name}>`
}
