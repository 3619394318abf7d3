// The arguments of `styled` and `css`: a tag or a component, and any number of style objects.
import type { ElementType } from 'react'
import type { Styles } from '../style/compile/tree.js'
import { hash } from '../style/hash.js'
import { createIdentity, type Identity } from '../style/identity.js'
import { baseOf, optionsOf, type Config, type Option } from '../style/recipe/config.js'
import { isObject } from '../tokens/entries.js'
import { writeOut, type Dialect } from './dialect.js'
import { classOf, sheetOf, type Classes, type Member, type Sheet } from './sheets.js'

/** A variant's value or a compound, with its styles written out. */
export interface Case extends Omit<Option, 'styles'> {
  readonly blocks: readonly Styles[]
}

/** What one style object compiles to. That waits for its first use, as in Stitches. */
export interface Compiled {
  readonly id: string
  readonly identity: Identity
  readonly base: (className: string) => Classes
  readonly cases: readonly Case[]
  /** Holds the class `${id}-${index}` of each case that is no compound. */
  readonly variants: Sheet | undefined
}

/** One style object. Components that are composed of it share its classes. */
export interface Composer {
  readonly config: Config
  readonly compiled: () => Compiled
}

/** What a result of `styled` or `css` is made of. */
export interface Composition {
  readonly target: ElementType
  readonly composers: readonly Composer[]
}

type Caller = 'styled' | 'css'

export const compositions = /* @__PURE__ */ new WeakMap<object, Composition>()

/** The classes of `css()` are passed about as text, so they depend on nothing but the styles. */
const fixedIdentity = (id: string): Identity => ({
  identity: () => `ht-${id}`,
  toString: () => `.ht-${id}`,
})

function compile(config: Config, dialect: Dialect, caller: Caller, under: string): Compiled {
  const blocks = writeOut(baseOf(config), dialect)
  const cases = optionsOf(config).map(({ styles, ...option }) => ({
    ...option,
    blocks: writeOut(styles || {}, dialect),
  }))
  const id = `s${hash(JSON.stringify([dialect.prefix, caller, under, blocks, cases]))}`
  const members = cases.flatMap((each, index): Member[] =>
    each.isCompound ? [] : [[`${id}-${index}`, each.blocks]],
  )
  const variants = sheetOf(id, 'onevar', members)
  const bases: Record<string, Classes> = {}
  return {
    id,
    identity: caller === 'css' ? fixedIdentity(id) : createIdentity(id),
    base: (className) => (bases[className] ??= classOf(className, 'styled', blocks)),
    cases,
    variants: variants.rules.length > 0 ? variants : undefined,
  }
}

/** `memo` and `forwardRef` give objects too. */
const isConfig = (given: unknown): given is Config => isObject(given) && !('$$typeof' in given)

/** The first tag or component is the one that is rendered. */
export function compose(caller: Caller, given: readonly unknown[], dialect: Dialect): Composition {
  let target: ElementType | undefined
  const composers = new Set<Composer>()
  const add = (config: Config): void => {
    const last = [...composers].at(-1)
    const tag = typeof target === 'string' || !target ? (target ?? '') : 'component'
    // Equal styles are told apart by what they are laid over, so that each keeps its place.
    const under = (): string => tag + (last?.compiled().id ?? '')
    let compiled: Compiled | undefined
    composers.add({
      config,
      compiled: () => (compiled ??= compile(config, dialect, caller, under())),
    })
  }
  for (const each of given) {
    if (!each) continue
    const inner = compositions.get(each)
    if (inner) inner.composers.forEach((composer) => composers.add(composer))
    if (isConfig(each)) add(each)
    else target ??= inner?.target ?? (each as ElementType)
  }
  // With no styles of its own, it still needs a class of its own, for a selector.
  if (!given.some(isConfig)) add({})
  return { target: target ?? 'span', composers: [...composers] }
}

/** The class that selects a composition: that of its last style object. */
export const classNameOf = ({ composers }: Composition): string =>
  composers.at(-1)!.compiled().identity.toString().slice(1)
