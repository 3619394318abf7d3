import { screen } from '@testing-library/react'
import { Text } from 'huetype'
import { expect, test } from 'vitest'
import { renderThemed, styleOf } from '../../render.js'

test('Text inherits its colour, and takes $muted as it is', () => {
  renderThemed(
    <div style={{ color: 'rgb(1, 2, 3)', '--color-muted': 'rgb(110, 110, 110)' }}>
      <Text>plain</Text>
      <Text color="$muted">muted</Text>
    </div>,
  )
  expect(styleOf(screen.getByText('plain')).color).toBe('rgb(1, 2, 3)')
  expect(styleOf(screen.getByText('muted')).color).toBe('rgb(110, 110, 110)')
})
