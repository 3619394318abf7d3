import { screen } from '@testing-library/react'
import { Box, Button, defaultTheme, extendTheme, styled, ThemeScope } from 'huetype'
import { describe, expect, test } from 'vitest'
import { seededColors } from '../contrast/colors.js'
import { edgeProbe, everyText, measure } from '../contrast/measure.js'
import { renderThemed } from '../render.js'
import { addSheet, styleAt } from './sheets.js'

const [BLACK, WHITE] = ['rgb(0, 0, 0)', 'rgb(255, 255, 255)']

const Chip = styled('span', {
  tone: '$primary',
  border: '1px solid $tone$edge',
  background: '$tone$soft',
  color: '$tone$text',
  '&:hover': { background: '$tone$softHover' },
  '&:active': { background: '$tone$softPressed' },
  variants: {
    solid: {
      true: {
        background: '$tone$fill',
        color: '$tone$on',
        '&:hover': { background: '$tone$hover' },
        '&:active': { background: '$tone$pressed' },
      },
    },
    dark: { true: { tone: '$black' } },
  },
})

const fillOf = (text) => styleAt(text).backgroundColor

test("a team's own component is readable in 208 colours, in every state, mode and background", () => {
  renderThemed(
    <>
      <Chip>soft</Chip>
      <Chip solid>solid</Chip>
    </>,
  )
  const probes = [...everyText(), edgeProbe('edge', screen.getByText('soft'))]
  const { failures, pairs } = measure(probes, seededColors(200))
  expect(failures).toEqual([])
  expect(pairs).toBe(208 * 3 * 12)
})

describe('which tone an element has', () => {
  test('a variant, a wrapper and css each set it, and a color prop beats them all', () => {
    const Dark = styled(Chip, { tone: '$black' })
    renderThemed(
      <>
        <Chip solid dark>
          variant
        </Chip>
        <Dark solid>wrapper</Dark>
        <Dark solid css={{ tone: '$white' }}>
          css
        </Dark>
        <Dark solid dark css={{ tone: '$red' }} color="$white">
          prop
        </Dark>
      </>,
    )
    expect(['variant', 'wrapper', 'css', 'prop'].map(fillOf)).toEqual([BLACK, BLACK, WHITE, WHITE])
    expect(screen.getByText('prop')).not.toHaveAttribute('color')
  })

  test('it is inherited, in plain CSS too', () => {
    addSheet('.mine { background: var(--tone-soft-hover) }')
    renderThemed(
      <Box color="$red">
        <Box css={{ background: '$tone$softHover' }}>token</Box>
        <p className="mine">plain</p>
        <Chip color="$red" css={{ background: '$tone$softHover' }}>
          own
        </Chip>
      </Box>,
    )
    expect(fillOf('own')).not.toBe('rgba(0, 0, 0, 0)')
    expect(['token', 'plain'].map(fillOf)).toEqual([fillOf('own'), fillOf('own')])
  })

  test('a nested selector gives a child a tone, with all of its colours', () => {
    renderThemed(
      <Box css={{ '& > p': { tone: '$green', background: '$tone$soft' } }}>
        <p>child</p>
        <Chip color="$green">chip</Chip>
      </Box>,
    )
    expect(fillOf('child')).toBe(fillOf('chip'))
  })

  test('a color that is no token stays an attribute of a plain element', () => {
    const Rule = styled('font', {})
    renderThemed(<Rule color="red">old</Rule>)
    expect(screen.getByText('old')).toHaveAttribute('color', 'red')
  })

  test('a variant named color is a variant', () => {
    const Own = styled('p', { variants: { color: { red: { order: 1 } } } })
    renderThemed(<Own color="red">own</Own>)
    expect(styleAt('own').order).toBe('1')
    expect(screen.getByText('own')).not.toHaveAttribute('color')
  })
})

test("a named shade overrules a derived colour, and does not leak into another's tone", () => {
  const theme = extendTheme(defaultTheme, { colors: { brand: { default: '#fff', on: '#123' } } })
  renderThemed(
    <Chip solid color="$brand">
      named
      <Chip solid color="$white">
        derived
      </Chip>
    </Chip>,
    { theme },
  )
  expect([styleAt('named').color, styleAt('derived').color]).toEqual([
    'rgb(17, 34, 51)',
    'oklch(0 0 0)',
  ])
})

test('a scope re-themes a toned component as it does a Button', () => {
  renderThemed(
    <ThemeScope colors={{ primary: '#ffd400' }}>
      <Chip>chip</Chip>
      <Button variant="soft">button</Button>
    </ThemeScope>,
  )
  expect([fillOf('chip'), styleAt('chip').color]).toEqual([
    fillOf('button'),
    styleAt('button').color,
  ])
})

test('each further colour adds under 0.4 kB of CSS', () => {
  const sent = () =>
    [...document.querySelectorAll('style')].map((each) => each.textContent).join('').length
  const { rerender } = renderThemed(<Button color="$red">a</Button>)
  const before = sent()
  rerender(<Button color="$fuchsia-950">a</Button>)
  expect(sent() - before).toBeGreaterThan(0)
  expect(sent() - before).toBeLessThan(400)
})
