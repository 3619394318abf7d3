// The compiler beside @stitches/react, on generated style objects. Each deliberate difference is
// listed in docs/styling.md, and either stays out of the generator or is undone in `declarationsIn`.
import { readFile } from 'node:fs/promises'
import { createStitches } from '@stitches/react'
import fc from 'fast-check'
import { GlobalStyles } from 'huetype'
import postcss from 'postcss'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'

const real = createStitches({ root: null })

function theirs(styles) {
  real.reset()
  real.globalCss({ '.a': styles })()
  return real.getCssText()
}

const ours = (styles) =>
  renderToString(createElement(GlobalStyles, { css: { '.a': styles } })).replace(
    /<\/?style[^>]*>/g,
    '',
  )

const VARIABLES = { colors: 'color', radii: 'radius', fontSizes: 'font-size', zIndices: 'z' }

/** Each declaration in order, with all that stands around it. */
function declarationsIn(css) {
  const found = []
  postcss.parse(css).walkDecls(({ prop, value, important, parent }) => {
    if (prop.startsWith('--sxs') || /^-(webkit|moz)-/.test(prop)) return
    const around = []
    for (let node = parent; node.type !== 'root'; node = node.parent) {
      if (node.type === 'rule') around.unshift(node.selectors.join())
      else if (node.params) around.unshift(`@${node.name} ${node.params}`)
    }
    const renamed = value.replace(/--(\w+)-/g, (all, scale) => `--${VARIABLES[scale] ?? scale}-`)
    found.push(
      `${around.join(' { ')} { ${prop}: ${renamed.replaceAll(' ', '')}${important ? '!' : ''}`,
    )
  })
  return found
}

const number = fc.constantFrom(0, 1, 2, -3, 1.5, 100)
const VALUES = {
  color: fc.constantFrom('red', '$red', '$blue-500', 'rgb(0 0 0 / 50%)', '$$ink', 'red !important'),
  backgroundColor: fc.constantFrom('$red', 'var(--x, $red)', '$colors$red', '$red !important'),
  background: fc.constantFrom('linear-gradient($red, $blue 50%)', 'url(a.png) $red', 'none'),
  border: fc.constantFrom('1px solid $red', '$space$1 dashed', 0),
  boxShadow: fc.constantFrom('0 0 0 1px $colors$red', 'none', '0 0 $$blur black'),
  margin: fc.oneof(number, fc.constantFrom('$1', '-$2', '$1 auto -$2', 'calc($1 + 2px)')),
  paddingLeft: fc.oneof(number, fc.constant('$4')),
  gap: fc.oneof(number, fc.constant('$1 $2')),
  top: fc.oneof(number, fc.constant('-$1')),
  width: fc.oneof(number, fc.constantFrom('50%', '$space$4', 'min(100%, 4rem)')),
  borderRadius: fc.oneof(number, fc.constant('$md $md 0 0')),
  fontSize: fc.oneof(number, fc.constant('$sm')),
  zIndex: fc.oneof(number, fc.constant('$top')),
  lineHeight: number,
  flex: number,
  opacity: number,
  userSelect: fc.constant('none'),
  content: fc.constantFrom('', 'text', '"quoted"', "'single'", 'attr(title)', 'none', 'open-quote'),
  gridTemplateAreas: fc.constant('"a b" "c d"'),
  'text-align': fc.constant('center'),
  '--own': fc.oneof(number, fc.constantFrom('$colors$red', '1px')),
  $$ink: fc.constantFrom('$colors$red', 'blue'),
}
const SELECTORS = [
  '&:hover',
  '& > b',
  'i',
  '& + &',
  '.dark &',
  '&.on, &[open]',
  'b, i',
  '&::before',
  '> p',
  '&:not(.x, .y)',
]
const AT_RULES = [
  '@media (min-width: 500px)',
  '@media print',
  '@supports (display: grid)',
  '@container (min-width: 5em)',
]

const declaration = fc.oneof(
  ...Object.entries(VALUES).map(([key, value]) => fc.tuple(fc.constant(key), value)),
)
const stylesOf = (depth) => {
  const key = fc.constantFrom(...SELECTORS, ...AT_RULES)
  const entry = depth ? fc.oneof(declaration, fc.tuple(key, stylesOf(depth - 1))) : declaration
  return fc.array(entry, { minLength: 1, maxLength: 5 }).map(Object.fromEntries)
}

test('generated style objects give the declarations that Stitches gives, in its order', () => {
  let compared = 0
  fc.assert(
    fc.property(stylesOf(3), (styles) => {
      const expected = declarationsIn(theirs(styles))
      expect(declarationsIn(ours(styles))).toEqual(expected)
      compared += expected.length
    }),
    { seed: 9, numRuns: 500 },
  )
  expect(compared).toBeGreaterThan(2000)
})

test('a number is pixels wherever Stitches makes it so, but for times and an angle', async () => {
  const declared = await readFile(
    new URL('../../node_modules/csstype/index.d.ts', import.meta.url),
    'utf8',
  )
  const properties = [...new Set(declared.match(/(?<=^ {2})[a-z][a-zA-Z]+(?=\?: Property\.)/gm))]
  const lengths = properties.filter(
    (name) => name !== 'content' && theirs({ [name]: 7 }).includes('7px'),
  )
  expect(lengths.length).toBeGreaterThan(100)
  const differing = lengths.filter((name) => !ours({ [name]: 7 }).includes('7px'))
  expect(differing).toEqual([
    'animationDelay',
    'animationDuration',
    'offsetRotate',
    'transitionDelay',
    'transitionDuration',
  ])
})

test.each([
  [{ transitionDuration: 200 }, 'transition-duration:200ms'],
  [{ color: '$red;' }, '{color:var(--color-red)}'],
  [{ position: ['-webkit-sticky', 'sticky'] }, 'position:-webkit-sticky;position:sticky'],
  [{ content: '"$5"' }, 'content:"$5"'],
  [{ gridArea: 'a1--b' }, 'grid-area:a1--b'],
  [{ '@media (width > 5em)': { order: 1 } }, '@media (width > 5em){'],
  [{ borderInlineEnd: 'solid $red' }, 'border-inline-end-color:var(--color-red)'],
  [{ width: '$4' }, 'width:var(--sizing-4,var(--space-4))'],
])('unlike in Stitches, %j gives %s', (styles, css) => {
  expect(ours(styles)).toContain(css)
  expect(theirs(styles)).not.toContain(css)
})
