import type { AtRule, Container, Declaration } from 'postcss'
import { LIMITS, tooDeep } from '../limits.js'
import type { Condition, Token, TokenSet } from '../model.js'
import { onlyScheme, schemeIn } from '../words.js'
import type { Files } from './files.js'
import type { Document } from './syntax.js'
import { ownSheet } from './own-sheet.js'
import { conditionsOf, undoesMode } from './selector.js'

/** A run of declarations, with all that surrounds it. */
interface Block {
  readonly file: string
  readonly node: Container
  /** The selectors around it, the outermost first. */
  readonly selectors: readonly (readonly string[])[]
  readonly scheme?: Condition['scheme']
  readonly layered?: boolean
  /** It lies in a query that is about something other than the colour scheme. */
  readonly elsewhere?: boolean
  /** It comes from an installed package, and is only there to be referred to. */
  readonly hidden?: boolean
}

const declarationsOf = ({ node }: Block): Declaration[] =>
  node.nodes?.filter((child) => child.type === 'decl') ?? []

const variablesOf = (block: Block): Declaration[] =>
  declarationsOf(block).filter(({ prop }) => prop.startsWith('--') && !prop.includes('*'))

const settingOf = (block: Block, name: string): string | undefined =>
  declarationsOf(block)
    .findLast(({ prop }) => prop === name)
    ?.value.replace(/^["']|["']$/g, '')

const SCHEME_QUERY = /\(\s*prefers-color-scheme\s*:\s*(light|dark)\s*\)/i

function enter(outer: Block, rule: AtRule): Block {
  const block = { ...outer, node: rule }
  const name = rule.name.toLowerCase()
  if (name === 'theme' || name === 'layer') return { ...block, layered: true }
  if (name === 'supports')
    return /^not\b/i.test(rule.params) ? { ...block, elsewhere: true } : block
  if (name === 'plugin') {
    // daisyUI declares its themes as the options of a plug-in.
    const theme = settingOf(block, 'default') === 'true' ? '' : settingOf(block, 'name')
    return theme ? { ...block, selectors: [[`[data-theme="${theme}"]`]] } : block
  }
  const query = name === 'variant' ? `(prefers-color-scheme:${rule.params})` : rule.params
  const scheme = onlyScheme(SCHEME_QUERY.exec(query)?.[1] ?? '')
  const rest = query.replace(SCHEME_QUERY, '').replace(/\b(?:only|screen|all|and)\b/gi, '')
  if (!/^(?:media|variant)$/.test(name)) return { ...block, elsewhere: true }
  if (scheme && /^\s*not\s*$/i.test(rest)) {
    return { ...block, scheme: scheme === 'dark' ? 'light' : 'dark' }
  }
  return rest.trim() ? { ...block, elsewhere: true } : { ...block, scheme: scheme ?? outer.scheme }
}

/** The sheet that an `@import` names, and whether it is a package's. */
function importedBy(files: Files, from: Document, path: string): [Document | undefined, boolean] {
  const local = files.find(from, path.endsWith('.css') ? path : `${path}.css`)
  if (local || !/^@?\w[^:]*$/.test(path)) return [local, false]
  // Node takes the bare name to mean Tailwind's script.
  return [files.findInstalled(from, path === 'tailwindcss' ? `${path}/theme.css` : path), true]
}

/** Every block of a sheet and of the local sheets that it imports, in order. */
function blocksOf(files: Files, sheet: Document): Block[] {
  const blocks: Block[] = []
  const seen = new Set([sheet])
  const walk = (document: Document, block: Block, level: number): void => {
    if (level > LIMITS.levels) throw tooDeep(document.file)
    const inner = (next: Block): void => walk(document, next, level + 1)
    blocks.push(block)
    for (const node of block.node.nodes ?? []) {
      if (node.type === 'rule') {
        inner({ ...block, node, selectors: [...block.selectors, node.selectors] })
      } else if (node.type === 'atrule' && /^import$/i.test(node.name)) {
        const [, path = '', query = ''] =
          /^(?:url\(\s*)?["']?([^"')]+)["']?\)?(.*)$/s.exec(node.params) ?? []
        const [imported, isInstalled] = importedBy(files, document, path)
        if (!imported?.css || seen.has(imported)) continue
        seen.add(imported)
        const params = query.replace(/\b(?:layer|theme|source)\b(?:\([^)]*\))?/g, '')
        const around = enter(block, node.clone({ name: 'media', params }))
        const hidden = block.hidden || isInstalled
        walk(imported, { ...around, file: imported.file, node: imported.css, hidden }, level + 1)
      } else if (node.type === 'atrule' && !node.name.endsWith('keyframes'))
        inner(enter(block, node))
    }
  }
  walk(sheet, { file: sheet.file, node: sheet.css!, selectors: [] }, 0)
  return blocks
}

function conditionsAt(block: Block, isTheme: (name: string) => boolean): Condition[] {
  let conditions: Condition[] = block.elsewhere ? [] : [{ scheme: block.scheme }]
  for (const selectors of block.selectors) {
    const inner = conditionsOf(selectors, isTheme)
    conditions = conditions
      .flatMap((outer) =>
        inner.map(({ scheme = outer.scheme, name = outer.name }) => ({ scheme, name })),
      )
      .slice(0, LIMITS.modes)
  }
  // A theme called `dark_dimmed` is one mode, whichever scheme it is picked for.
  return conditions.map((each) => (schemeIn(each.name ?? '') ? { name: each.name } : each))
}

const isAlways = ({ scheme, name }: Condition): boolean => !scheme && !name

/** A block as it would be if `host`'s selector were `:root`. */
function onHost(block: Block, host: Block): Block {
  const [outermost = [], ...inner] = block.selectors
  const rooted = outermost.map((selector) => {
    const own = host.selectors[0]!.find((each) => selector.startsWith(each))
    const rest = selector.slice(own?.length)
    return own && !/^[\w-]/.test(rest) ? `:root${rest}` : selector
  })
  return { ...block, selectors: [rooted, ...inner] }
}

/** A block's rank in the cascade. A layer loses to no layer, and `html` to `:root`. */
function weightOf({ layered, selectors }: Block): number {
  const isWeak = selectors[0]?.every((selector) => /^(?:html|:where\(.*\))$/i.test(selector))
  return layered ? 1 : isWeak ? 2 : 3
}

/** A block's named media queries. huetype's Tailwind sheet has them as variants. */
function queriesIn({ node, file, hidden }: Block, isOwn: boolean): Token[] {
  return (node.nodes ?? []).flatMap((rule) => {
    if (rule.type !== 'atrule' || hidden) return []
    const isVariant = isOwn && rule.name === 'custom-variant'
    if (!isVariant && rule.name !== 'custom-media') return []
    const text = isVariant ? `--${rule.params} ${(rule.first as AtRule)?.params}` : rule.params
    const [, name, value] = /^--([\w-]+)\s+(.+)$/s.exec(text) ?? []
    const home = isOwn ? 'media' : undefined
    return name ? { key: `@${name}`, path: ['media', name], file, value, type: 'media', home } : []
  })
}

/** Reads a sheet's custom properties: one set for the page, and one for each mode. */
export function readCss(files: Files, sheet: Document, name: string): TokenSet[] {
  const placeOwn = ownSheet(files, sheet.css!)
  const isOwn = placeOwn !== undefined
  // In huetype's Tailwind sheet, `@theme` only repeats the variables under Tailwind's names. In
  // either of its sheets, a query only repeats a mode.
  const all = blocksOf(files, sheet).filter(
    ({ node, scheme }) => !isOwn || ((node as AtRule).name !== 'theme' && !scheme),
  )
  const blocks = all.filter((block) => variablesOf(block).length > 0)
  const page = blocks.filter((block) => conditionsAt(block, () => false).some(isAlways))
  const global = new Set(page.flatMap(variablesOf).map(({ prop }) => prop))
  // A library may keep all its variables on a class of its own.
  const own = blocks.filter(({ hidden }) => !hidden)
  const host = own.every((block) => conditionsAt(block, () => false).length === 0)
    ? own.find(({ elsewhere, selectors }) => !elsewhere && selectors.length === 1)
    : undefined
  for (const { prop } of host ? variablesOf(host) : []) global.add(prop)

  const wrappers = new Map<string, string>()
  for (const { value } of all.flatMap(declarationsOf)) {
    const uses = value.matchAll(/\b(rgb|hsl|hwb|(?:ok)?l(?:ab|ch))a?\(\s*var\((--[\w-]+)\)/g)
    for (const [, wrapper, variable] of uses) wrappers.set(variable!, wrapper!)
  }

  const sets = new Map<string, TokenSet & { tokens: Token[] }>()
  const weights = new Map<Token, number>()
  const idOf = (when: Condition): string => `${when.scheme} ${when.name}`
  const schemes = new Map<string, Condition['scheme']>()
  function add(when: Condition, block: Block, key: string, text: string, weight: number): void {
    // An inlined image can be of any length, and hold what looks like a reference.
    const value = /^\s*url\(/i.test(text) ? 'url()' : text.replace(/\/\*[^]*?\*\//g, ' ').trim()
    // `@theme inline { --x: var(--x) }` only tells Tailwind of a variable.
    if (value === `var(${key})` || (value === 'initial' && !isOwn) || !value) return
    const fresh = {
      name,
      file: sheet.file,
      tokens: [] as Token[],
      when: isAlways(when) ? undefined : when,
    }
    const set = sets.get(idOf(when)) ?? fresh
    sets.set(idOf(when), set)
    const token = {
      key,
      path: key.slice(2).replaceAll('\\', '').split('-').filter(Boolean),
      file: block.file,
      hidden: block.hidden,
      value,
      channels: wrappers.get(key) ?? '',
      ...placeOwn?.(key),
    }
    set.tokens.push(token)
    weights.set(token, weight)
    files.checkCount(block.file, set.tokens.length)
  }

  for (const block of all) {
    const { name: rule, params } = block.node as AtRule
    const initial = rule === 'property' && !params.startsWith('--tw-')
    if (initial) add({}, block, params, settingOf(block, 'initial-value') ?? '', 0)
  }
  for (const block of blocks) {
    const variables = variablesOf(block)
    const redeclares = variables.filter(({ prop }) => global.has(prop)).length
    // `.table-dark` sets a few variables of its own; a theme sets many of the page's again.
    const isTheme = (label: string): boolean =>
      (redeclares * 2 > variables.length && (redeclares > 3 || redeclares * 2 >= global.size)) ||
      (schemeIn(label) !== undefined && variables.length > 20)
    const conditions = conditionsAt(host ? onHost(block, host) : block, isTheme)
    const isUndo = block.selectors.length === 1 && undoesMode(block.selectors.join())
    const scheme = onlyScheme(settingOf(block, 'color-scheme')?.replace('only', '') ?? '')
    if (scheme) for (const when of conditions) schemes.set(idOf(when), scheme)
    for (const { prop, value, important } of variables) {
      if (conditions.length === 0 && !isUndo && !block.hidden && !isOwn) {
        files.report.skipped(block.file, prop, 'as set for a component or in a query')
      }
      for (const when of conditions) add(when, block, prop, value, important ? 4 : weightOf(block))
    }
  }
  const queries = all.flatMap((block) => queriesIn(block, isOwn))
  if (queries.length > 0) {
    const set = sets.get(idOf({})) ?? { name, file: sheet.file, tokens: [] }
    sets.set(idOf({}), { ...set, tokens: [...set.tokens, ...queries] })
    for (const token of queries) weights.set(token, 3)
  }
  const byWeight = (a: Token, b: Token): number => weights.get(a)! - weights.get(b)!
  return [...sets].map(([id, set]) => ({
    ...set,
    scheme: schemes.get(id),
    tokens: set.tokens.toSorted(byWeight),
  }))
}
