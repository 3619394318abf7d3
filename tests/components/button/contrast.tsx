import { screen } from '@testing-library/react'
import { differenceEuclidean } from 'culori'
import { Button } from 'huetype'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { HARD_COLORS, seededColors } from '../../contrast/colors.js'
import {
  backdropOf,
  edgeProbe,
  everyText,
  inEverySetting,
  measure,
} from '../../contrast/measure.js'
import { renderThemed, styleOf } from '../../render.js'

const VARIANTS = ['solid', 'soft', 'outline', 'ghost']

function buttonProbes() {
  renderThemed(
    VARIANTS.map((variant) => (
      <Button key={variant} variant={variant}>
        {variant}
      </Button>
    )),
  )
  return [
    ...everyText(),
    edgeProbe('solid edge', screen.getByText('solid')),
    edgeProbe('outline edge', screen.getByText('outline')),
    edgeProbe('focus ring', screen.getByText('ghost'), 'outline-color'),
  ]
}

test('buttons are readable in 508 colours, in every variant, state, mode and background', () => {
  const { failures, pairs, lowest } = measure(buttonProbes(), seededColors(500))
  console.log(`${pairs} pairs; lowest text ${lowest[4.5]}, lowest outline ${lowest[3]}`)
  expect(failures).toEqual([])
  expect(pairs).toBe(508 * 7 * 12)
})

test('no grey falls between the rules, whose bounds are all luminances', () => {
  const greys = Array.from({ length: 256 }, (_, step) => `rgb(${step} ${step} ${step})`)
  expect(measure(buttonProbes(), greys).failures).toEqual([])
})

test.each([
  ['--tone-on', 'white', /^solid,/],
  ['--tone-text', 'var(--color-primary)', /^(soft|outline|ghost),/],
  ['--tone-edge', 'var(--color-primary)', /edge|ring/],
  ['--tone-hover', '#777', /hovered/],
  ['--tone-soft-pressed', '#999', /^soft,.*pressed/],
])('the measurement fails when %s is not derived', (variable, value, failure) => {
  const probes = buttonProbes()
  for (const button of screen.getAllByRole('button')) button.style.setProperty(variable, value)
  expect(measure(probes, HARD_COLORS).failures[0]).toMatch(failure)
})

test('hover and pressed each differ visibly from the state before, for black and white too', () => {
  buttonProbes()
  const distance = differenceEuclidean('oklab')
  const before = new Map()
  const faint = []
  inEverySetting(({ mode, page, state }) => {
    for (const color of seededColors(100)) {
      document.body.style.setProperty('--color-primary', color)
      for (const variant of VARIANTS) {
        const key = `${variant} ${color} ${mode} ${page}`
        const fill = backdropOf(screen.getByText(variant))
        // 0.02 in OKLab is the smallest difference that people notice.
        if (state !== 'rest' && distance(fill, before.get(key)) < 0.02)
          faint.push(`${key} ${state}`)
        before.set(key, fill)
      }
    }
  })
  document.body.style.removeProperty('--color-primary')
  expect(faint).toEqual([])
})

test('a real pointer gives the hover colour that the measurement forces', async () => {
  buttonProbes()
  const button = screen.getByText('solid')
  const forced = {}
  inEverySetting(({ mode, state }) => (forced[mode + state] = styleOf(button).backgroundColor))
  await userEvent.hover(button)
  expect(styleOf(button).backgroundColor).toBe(forced.lighthovered)
  expect(forced.lighthovered).not.toBe(forced.lightrest)
})
