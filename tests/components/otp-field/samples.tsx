import { screen } from '@testing-library/react'
import { OtpField } from 'huetype'
import { userEvent } from 'vitest/browser'

export const boxes = () => screen.getAllByRole<HTMLInputElement>('textbox')
export const code = () =>
  boxes()
    .map((box) => box.value)
    .join('')

export const parts = [
  {
    Component: OtpField,
    name: 'otp-field',
    styling: { color: '$red', size: 'lg', variant: 'soft' },
    inner: 'input',
  },
]

export const controls = [
  {
    name: 'OtpField',
    Control: OtpField,
    props: { length: 4 },
    find: () => boxes()[0],
    room: 40,
    box: '.ht-input',
    first: '1234',
    second: '5678',
    edit: () => userEvent.fill(boxes()[0], '5678'),
    shows: code,
    shown: ['1234', '5678'],
  },
]
