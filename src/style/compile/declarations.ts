import { staysInPlace } from '../../tokens/css-text.js'
import { escapeValue, refuse } from './escape.js'
import { toLonghands } from './longhands.js'
import { withPrefixes } from './prefixes.js'
import type { Declaration, ResolveTokens } from './tree.js'
import { withUnit } from './units.js'

const PROPERTY_KEY = /^(\$\$)?[\w-]+$/

const IMPORTANT = /\s*!\s*important$/i

/** What `content` takes beside plain text, which we put in quotes. */
const CONTENT_SYNTAX =
  /["']|^([a-z-]+\(.*|.*-quote|none|normal|inherit|initial|unset|revert(-layer)?)$/is

export const kebabCase = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)

/** `$$ring` is Stitches' local variable, and a key with a dash is already as CSS spells it. */
export const propertyOf = (key: string): string =>
  key.startsWith('$$') ? key.replace('$$', '---') : key.includes('-') ? key : kebabCase(key)

/** The declarations that one key and one value of a style object stand for. */
export function toDeclarations(key: string, given: unknown, resolve: ResolveTokens): Declaration[] {
  if (!PROPERTY_KEY.test(key)) return refuse(key, given)
  const property = propertyOf(key)
  const text = typeof given === 'number' ? withUnit(property, given) : `${given as string}`
  const whole = text.replace(/;\s*$/, '')
  const important = IMPORTANT.test(whole)
  const written = whole.replace(IMPORTANT, '')

  const declarations: Declaration[] = []
  for (const [longhand, part] of toLonghands([property, written.trim()])) {
    let css = resolve(longhand, part)
    if (property === 'content' && !CONTENT_SYNTAX.test(css ?? '"')) css = `"${written}"`
    if (css === undefined || !staysInPlace(css)) return refuse(key, given)
    // A variable may be empty. Its value is then one space, which all browsers accept.
    if (!css && !property.startsWith('--')) continue
    for (const [name, value] of withPrefixes([longhand, escapeValue(css || ' ')])) {
      declarations.push({ property: name, value, important })
    }
  }
  return declarations
}
