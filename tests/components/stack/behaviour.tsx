import { screen } from '@testing-library/react'
import { Grid, Stack } from 'huetype'
import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { renderThemed, styleOf } from '../../render.js'

test('Stack and Grid change their layout at breakpoints', async () => {
  renderThemed(
    <>
      <Stack
        data-testid="stack"
        direction={{ '@md': 'row' }}
        gap={{ '@initial': '$1', '@md': '2rem' }}
      />
      <Grid data-testid="grid" columns={{ '@sm': 2, '@lg': '10rem 1fr 1fr' }} />
    </>,
  )
  const read = () => {
    const { flexDirection, gap } = styleOf(screen.getByTestId('stack'))
    return [
      flexDirection,
      gap,
      styleOf(screen.getByTestId('grid')).gridTemplateColumns.split(' ').length,
    ]
  }
  await page.viewport(400, 800)
  expect(read()).toEqual(['column', '4px', 1])
  await page.viewport(800, 800)
  expect(read()).toEqual(['row', '32px', 2])
  await page.viewport(1280, 800)
  expect(read()).toEqual(['row', '32px', 3])
})

test('the hidden attribute hides a component that sets display', () => {
  renderThemed(<Stack hidden>gone</Stack>)
  expect(screen.getByText('gone')).not.toBeVisible()
})
