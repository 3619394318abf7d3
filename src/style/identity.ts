/** How many components with each content hash have been used as selectors. */
const claims = /* @__PURE__ */ new Map<string, number>()

/** Changes each time that a component is first used as a selector, which can change classes. */
export const selectors = { version: 0 }

/** The class by which other styles select a component. */
export interface Identity {
  /** The class for its elements. */
  readonly identity: () => string
  /** Its selector. */
  readonly toString: () => string
}

/**
 * A class made from content is equal on server and client whatever the order of loading. Only when
 * equal components must be told apart by a selector are they numbered, by first use.
 */
export function createIdentity(id: string): Identity {
  let claimed: string | undefined
  return {
    identity: () => claimed ?? (claims.has(id) ? '' : `ht-${id}`),
    toString() {
      if (!claimed) {
        const count = claims.get(id) ?? 0
        claims.set(id, count + 1)
        claimed = `ht-${id}${count ? `-${count}` : ''}`
        selectors.version++
      }
      return `.${claimed}`
    },
  }
}
