import { screen } from '@testing-library/react'
import { Heading } from 'huetype'
import { expect, test } from 'vitest'
import { renderThemed, styleOf } from '../../render.js'

test('Heading takes its level from as and its look from size', () => {
  renderThemed(
    <Heading as="h4" size="xl">
      Title
    </Heading>,
  )
  expect(styleOf(screen.getByRole('heading', { level: 4 })).fontSize).toBe('36px')
})
