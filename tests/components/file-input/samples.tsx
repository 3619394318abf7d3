import { fireEvent } from '@testing-library/react'
import { FileInput } from 'huetype'
import { textOf } from '../_form/controls.js'

export const fileOf = (name, type = 'text/plain', size = 4) =>
  new File(['x'.repeat(size)], name, { type, lastModified: 1 })

export const input = () => document.querySelector<HTMLInputElement>('[type=file]')!
export const listed = textOf('li > span')

export function transferOf(files) {
  const transfer = new DataTransfer()
  for (const file of files) transfer.items.add(file)
  return transfer
}

/** Does what the browser's picker does. */
export function pick(...files) {
  input().files = transferOf(files).files
  fireEvent.change(input())
}

const [one, two] = [fileOf('1.md'), fileOf('2.md')]

export const parts = [
  {
    Component: FileInput,
    name: 'file-input',
    styling: { color: '$red', size: 'lg', variant: 'soft' },
    props: { children: 'Text', description: 'Hint', defaultValue: [one] },
    inner: 'input',
  },
]

export const controls = [
  {
    name: 'FileInput',
    Control: FileInput,
    props: { multiple: true },
    find: input,
    box: '[data-zone]',
    first: [one],
    second: [one, two],
    submitted: [[one], [one, two]],
    edit: () => pick(two),
    shows: listed,
    shown: ['1.md', '1.md,2.md'],
  },
]
