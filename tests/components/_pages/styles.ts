// Reads the computed styles of a whole component, so that two states of it can be compared.
import { styleOf } from '../../render.js'

/** An element and all that can be seen in it, with the pseudo-elements that are drawn. */
export const boxesIn = (root: Element) =>
  [root, ...root.querySelectorAll(':not(style,input[aria-hidden],[type=range])')].flatMap(
    (element) =>
      [undefined, '::before', '::after']
        .filter((pseudo) => !pseudo || styleOf(element, pseudo).content !== 'none')
        .map((pseudo) => ({
          name: `${/\bht-\w[\w-]*/.exec(element.getAttribute('class') ?? '')?.[0] ?? element.localName}${pseudo ?? ''}`,
          element,
          style: styleOf(element, pseudo),
        })),
  )

/** One line for each of `properties` on each box. */
export const linesOf = (root, properties) =>
  boxesIn(root).flatMap(({ name, style }) =>
    properties.map((property) => `${name} ${property}: ${style.getPropertyValue(property)}`),
  )

/** The lines of `after` that differ from those of `before`. */
export const changesIn = (before, after) => after.filter((line, index) => line !== before[index])

export const STILL = '*,::before,::after{transition:none!important;animation:none!important}'
