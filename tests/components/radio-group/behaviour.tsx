import { screen } from '@testing-library/react'
import { RadioGroup } from 'huetype'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'
import { FRUIT } from '../_form/controls.js'

test('arrow keys skip a disabled radio, and two unnamed groups stay apart', async () => {
  renderThemed(
    <>
      <RadioGroup items={FRUIT} defaultValue="pear" />
      <RadioGroup items={['Yes']} defaultValue="Yes" />
    </>,
  )
  await userEvent.keyboard('{Tab}{ArrowDown}')
  expect(screen.getAllByRole('radio', { checked: true }).map(({ value }) => value)).toEqual([
    'Plum',
    'Yes',
  ])
})
