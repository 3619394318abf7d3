/**
 * Our layer, `components`, and the usual names of what lies below it. Every sheet says so first,
 * since any may load first. A page's other layers are not named, so they keep their order, above.
 */
export const LAYERS = 'properties,reset,normalize,theme,base,tokens,components'

export const LAYER_ORDER = `@layer ${LAYERS};`
