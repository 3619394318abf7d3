import { list } from 'postcss'
import type { Condition } from '../model.js'
import { isScheme, modeWords, namesComponent, onlyScheme, schemeIn, wordsOf } from '../words.js'

const MOST_ALTERNATIVES = 256

/** A selector as plain alternatives: `:is()` and its kin are expanded, and `:not()` is dropped. */
function alternatives(selector: string): string[] {
  const done: string[] = []
  const open = [selector]
  for (let left = MOST_ALTERNATIVES * 8; open.length > 0 && left > 0; left--) {
    const text = open.shift()!
    const call = /:(is|where|host|host-context|not|has)\(/i.exec(text)
    if (!call) {
      done.push(text)
      continue
    }
    const start = call.index + call[0].length
    let end = start
    for (let depth = 1; end < text.length; end++) {
      depth += text[end] === '(' ? 1 : text[end] === ')' ? -1 : 0
      if (depth === 0) break
    }
    const [before, after] = [text.slice(0, call.index), text.slice(end + 1)]
    if (call[1] === 'not') open.push(`${before}${/(?:^|\s)$/.test(before) ? '*' : ''}${after}`)
    else if (call[1] !== 'has') {
      const parts = list.comma(text.slice(start, end)).slice(0, MOST_ALTERNATIVES)
      for (const part of parts) open.push(before + part + after)
    }
  }
  return done
}

const PART = /\[\s*([\w-]+)\s*(?:[~|^$*]?=\s*["']?([^\]"']*)["']?\s*i?)?\]|\.([\w-]+)|[^\s>.[]+/g
const ROOT = /^(?::root|:host|:scope|html|body|\*|&)+$/i
const THEME_WORD = /^(?:themes?|mode|scheme|brand|appearance|palette|skin|contrast)$/
const VARIANT_WORD = /^(?:variant|size|state|status|type|kind|intent|tone|orientation|side)$/

/** `isTheme` decides on a class whose name does not say that it is a theme. */
function conditionOf(selector: string, isTheme: (name: string) => boolean): Condition | undefined {
  let scheme: Condition['scheme']
  const names = new Set<string>()
  const isOnRoot = /^(?::root|html|body)[.[]\S+$/.test(selector)
  for (const [part, attribute, value, className] of selector.matchAll(PART)) {
    if (!attribute && !className) {
      if (ROOT.test(part)) continue
      return undefined
    }
    const subject = wordsOf(attribute ?? className!)
    const label = value === undefined || value === 'true' ? (className ?? attribute!) : value
    const words = modeWords(label).filter((word) => !/^(?:data|auto|system)$/.test(word))
    const isNamedTheme = subject.some((word) => THEME_WORD.test(word))
    const isVariant = attribute && !isNamedTheme && subject.some((word) => VARIANT_WORD.test(word))
    if (!isOnRoot && (isVariant || namesComponent(attribute ?? className!))) return undefined
    // `[class*="theme-"]` stands for every theme.
    if (attribute && label.endsWith('theme-')) continue
    const only = onlyScheme(words.join(' '))
    if (!only && !isNamedTheme && !isOnRoot && !isTheme(label)) return undefined
    // In `.acme-theme-dark`, what comes before `theme` is the vendor's prefix.
    const isPrefixed = className && isNamedTheme && words.length === 2 && isScheme(subject[2])
    if (only || isPrefixed) scheme = schemeIn(label)
    else if (words.length > 0) names.add(label === value ? label : words.join('-'))
  }
  return { scheme, name: names.size > 0 ? [...names].join('-') : undefined }
}

/** `:is(A) :is(B, C)`, as in huetype's own sheet, undoes a mode inside another and defines none. */
export const undoesMode = (selector: string): boolean => /\)\s+:is\(/.test(selector)

/** When a rule's variables apply to the page. There is none for a rule that styles a component. */
export function conditionsOf(
  selectors: readonly string[],
  isTheme: (name: string) => boolean,
): Condition[] {
  const conditions = selectors
    .filter((selector) => !undoesMode(selector))
    .flatMap(alternatives)
    .flatMap((selector) => conditionOf(selector.trim(), isTheme) ?? [])
  return [...new Map(conditions.map((each) => [`${each.scheme} ${each.name}`, each])).values()]
}
