import { Box, Button, css, defineClass, styled } from 'huetype'
import preflight from 'tailwindcss-3/lib/css/preflight.css?raw'
import { describe, expect, test } from 'vitest'
import { renderThemed } from '../render.js'
import { addSheet, atWidths, styleAt } from './sheets.js'

describe('the order in which styles are written', () => {
  const early = { '@media (min-width: 1px)': { order: 1 }, order: 2 }
  const late = { order: 2, '@media (min-width: 1px)': { order: 1 } }

  test.each([
    [early, '2'],
    [late, '1'],
    [{ '@md': { order: 1 }, order: 2 }, '2'],
    [{ paddingLeft: 1, padding: 0, order: 3 }, '3'],
  ])('%j gives order %s, wherever it is written', (styles, order) => {
    const [Base, Varied] = [
      styled('p', styles),
      styled('p', { variants: { on: { true: styles } } }),
    ]
    const own = defineClass(styles)()
    renderThemed(
      <>
        <Base>base</Base>
        <Varied on>variant</Varied>
        <Box css={css(styles)}>css</Box>
        <p className={own.className}>class{own.styles}</p>
      </>,
    )
    const found = ['base', 'variant', 'css', 'class'].map((text) => styleAt(text).order)
    expect(found).toEqual(Array(4).fill(order))
  })

  test('of some fallback values, the last that the browser knows applies', () => {
    renderThemed(
      <Box css={{ position: ['fixed', 'sticky', 'nonsense'], margin: [1, '$2'] }}>a</Box>,
    )
    expect(styleAt('a')).toMatchObject({ position: 'sticky', margin: '8px' })
  })

  test('one trailing semicolon is forgiven', () => {
    renderThemed(<Box css={{ margin: '$2;', order: '3 !important; ' }}>a</Box>)
    expect(styleAt('a')).toMatchObject({ margin: '8px', order: '3' })
  })
})

describe('a responsive prop hands over', () => {
  const Text = styled('p', {
    variants: { size: { a: { order: 1 }, b: { flexGrow: 2 }, c: { zIndex: 3 } } },
  })
  const shown = () => {
    const { order, flexGrow, zIndex } = styleAt('text')
    return [order === '1' && 'a', flexGrow === '2' && 'b', zIndex === '3' && 'c']
      .filter(Boolean)
      .join()
  }

  test.each([
    [{ '@media (min-width: 700px)': 'b' }, 'a b b'],
    [{ '@media (min-width: 900px)': 'c', '@media (width >= 700px)': 'b' }, 'a b c'],
    [{ '@media (min-width: 700px) and (max-width: 900px)': 'b' }, 'a b a'],
    [{ '@media (max-width: 600px), (min-width: 900px)': 'b' }, 'b a b'],
    [{ '@media (max-width: 600px) or (min-width: 900px)': 'b' }, 'b a b'],
    [{ '@media only screen and (min-width: 900px)': 'b', '@media print': 'c' }, 'a a b'],
    [{ '@media not all and (min-width: 700px)': 'b' }, 'b a a'],
    [{ '@supports (display: grid)': 'c', '@md': 'b' }, 'c c c'],
  ])('%j shows %s', async (steps, expected) => {
    renderThemed(<Text size={{ '@initial': 'a', ...steps }}>text</Text>)
    expect((await atWidths([500, 800, 1000], shown)).join(' ')).toBe(expected)
  })
})

describe("a page's element styles", () => {
  test('apply wherever a state or a variant of ours does not', () => {
    addSheet('p { order: 9; z-index: 9 }')
    const Text = styled('p', {
      '&[title]': { order: 1 },
      variants: { on: { true: { zIndex: 2, '&[title]': { zIndex: 3 } } } },
    })
    renderThemed(
      <>
        <Text>off</Text>
        <Text on>on</Text>
        <Text on title="t">
          both
        </Text>
      </>,
    )
    const found = ['off', 'on', 'both'].map((text) => styleAt(text).order + styleAt(text).zIndex)
    expect(found).toEqual(['99', '92', '13'])
  })

  test("lose to a pseudo-element's, beside one that this browser does not know", () => {
    addSheet('p::before { order: 9 }')
    const mark = { content: '""', order: 1 }
    renderThemed(
      <Box as="p" css={{ '&::-moz-range-thumb': mark, '&::before': mark }}>
        a
      </Box>,
    )
    expect(styleAt('a', '::before').order).toBe('1')
  })
})

describe.each(['prepend', 'append'])("Tailwind 3.3's preflight (%s)", (place) => {
  // Tailwind writes its variables after the preflight, and its utilities last.
  const tailwind = `${preflight} *{--tw-scroll-snap-strictness:proximity} .bg-mine{background-color:rgb(1, 2, 3)}`

  test.each(['submit', 'button', 'reset'])('leaves a Button of type %s its fill', (type) => {
    addSheet(tailwind, place)
    renderThemed(
      <Button type={type} color="$black">
        Save
      </Button>,
    )
    expect(styleAt('Save')).toMatchObject({ backgroundColor: 'rgb(0, 0, 0)', paddingLeft: '16px' })
  })

  test('and its utilities still win', () => {
    addSheet(tailwind, place)
    renderThemed(
      <Button type="submit" className="bg-mine">
        Save
      </Button>,
    )
    expect(styleAt('Save').backgroundColor).toBe('rgb(1, 2, 3)')
  })
})

test('a styled element in an svg has no sheet for a sibling or a child', () => {
  const Dot = styled('circle', { fill: '$black', '&:nth-child(2)': { fill: '$white' } })
  const { container } = renderThemed(
    <svg>
      <Dot />
      <Dot css={{ opacity: 0.5 }} />
      <Box as="rect" css={{ fill: '$black', opacity: 0.25 }} />
    </svg>,
  )
  const shapes = [...container.querySelectorAll('svg *')].map((each) => {
    const { fill, opacity } = getComputedStyle(each)
    return `${each.localName} ${fill} ${opacity}`
  })
  expect(shapes).toEqual([
    'circle rgb(0, 0, 0) 1',
    'circle rgb(255, 255, 255) 0.5',
    'rect rgb(0, 0, 0) 0.25',
  ])
})
