// The provider's `components`: styles on the stable classes of the built-in components. A sheet is
// all that they are, so they reach what a Server Component renders.
import type { ReactNode } from 'react'
import { BREAKPOINTS } from './breakpoints.js'
import { isSimulated, printFlat } from './cascade/flat.js'
import { printLayered } from './cascade/layered.js'
import { sheetOf } from './cascade/sheet.js'
import { placeOf, toRules } from './compile/rules.js'
import type { Rule } from './compile/tree.js'
import { LookStyle } from './look-style.js'
import { baseOf, optionsOf, type Config, type Option } from './recipe/config.js'
import { stepsOf } from './recipe/responsive.js'
import { derivationFor } from './tone.js'

/**
 * What `defineComponents` gives, for `ThemeProvider`'s `components`. `Values` are the values of
 * `variant` and `size` that it styles: `{ Button: { variant: 'raised' } }`.
 */
export interface Components<Values = unknown> {
  /** For types only: absent at run time. */
  readonly '~values'?: Values
  /** Internal: it may change in any release. */
  readonly styles: ReactNode
}

/** The styles for the elements that one selector picks. */
export interface Look {
  readonly selector: string
  readonly config: Config
}

/** Each stretch of widths between two breakpoints: the key where it starts, and its at-rules. */
const stretches = (): ReturnType<typeof stepsOf> =>
  stepsOf(Object.fromEntries(['@initial', ...Object.keys(BREAKPOINTS)].map((key) => [key, key])))

/** An option applies by the attributes that chooser.ts writes: for all widths, or for a stretch. */
function optionRules(selector: string, { when, styles }: Option): Rule[] {
  const isFixed = ([name, value]: Option['when'][number]): string =>
    `[data-${name}="${value}"]:not([data-${name}-from])`
  const holdsFrom = (key: string, each: Option['when'][number]): string => {
    const responsive = `[data-${each[0]}-from~="${key}:${each[1]}"]`
    return when.length > 1 ? `:is(${isFixed(each)},${responsive})` : responsive
  }
  const place = (tests: string[], conditions?: readonly string[]): Rule[] =>
    toRules(styles, placeOf(`${selector}:where(${tests.join('') || '*'})`, conditions))
  return [
    ...place(when.map(isFixed)),
    ...stretches().flatMap(({ value: key, conditions }) =>
      place(
        when.map((each) => holdsFrom(key, each)),
        conditions,
      ),
    ),
  ]
}

function rulesOf({ selector, config }: Look): Rule[] {
  const rules = [
    ...toRules(baseOf(config), placeOf(selector)),
    ...optionsOf(config).flatMap((option) => optionRules(selector, option)),
  ]
  return [...derivationFor(rules), ...rules]
}

/** The element that applies some looks while it is mounted. Of two looks, the later wins. */
export function lookStyles(looks: readonly Look[]): ReactNode {
  if (process.env.NODE_ENV !== 'production' && isSimulated()) {
    return <LookStyle css={printFlat(looks.flatMap(rulesOf))} />
  }
  const sheets = looks.map((look) =>
    printLayered(sheetOf(rulesOf(look), { tier: 'look', depth: 0 }, look.selector)),
  )
  return <LookStyle css={sheets.join('')} />
}
