import { screen } from '@testing-library/react'
import { Slider } from 'huetype'
import { userEvent } from 'vitest/browser'
import { inputValue } from '../_form/controls.js'

export const parts = [
  {
    Component: Slider,
    name: 'slider',
    styling: { color: '$red', size: 'lg' },
    props: { defaultValue: [10, 20] },
  },
]

export const controls = [
  {
    name: 'Slider',
    Control: Slider,
    role: 'slider',
    first: 1,
    second: 2,
    edit: () => (screen.getByRole('slider').focus(), userEvent.keyboard('{ArrowUp}')),
    shows: inputValue('slider'),
    shown: ['1', '2'],
  },
]
