import { screen } from '@testing-library/react'
import { Code, Kbd } from 'huetype'
import { expect, test } from 'vitest'
import { renderThemed } from '../../render.js'

test('Code and Kbd scale with their text, and run left to right in any text', () => {
  renderThemed(
    <p dir="rtl" style={{ fontSize: 40 }}>
      <Code>run()</Code> <Kbd>⌘K</Kbd>
    </p>,
  )
  expect(screen.getByText('run()')).toHaveStyle({ fontSize: '35px', direction: 'ltr' })
  expect(screen.getByText('⌘K')).toHaveStyle({ fontSize: '32px', direction: 'ltr' })
})
