import { act, screen } from '@testing-library/react'
import { defaultTheme, FileInput, ThemeProvider } from 'huetype'
import { useForm } from 'react-hook-form'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'
import { serve } from '../../served.js'
import { clickRole } from '../_form/controls.js'
import { fileOf, input, listed, pick, transferOf } from './samples.js'

const held = () => [...input().files!].map(({ name }) => name).join()

/** Drops files on the zone, and tells whether the browser was kept from opening them. */
const drop = (...files) =>
  act(
    async () =>
      !input().dispatchEvent(
        new DragEvent('drop', { bubbles: true, cancelable: true, dataTransfer: transferOf(files) }),
      ),
  )

test("the browser's picker fills it, and without multiple a new file replaces the old", async () => {
  renderThemed(<FileInput description="Any file" />)
  expect(input()).toHaveAccessibleName('Choose a file or drop it here')
  expect(input()).toHaveAccessibleDescription('Any file')
  await userEvent.upload(input(), fileOf('a.txt', 'text/plain', 1500))
  expect(screen.getByRole('listitem')).toHaveTextContent('a.txt1.5 kB')
  await drop(fileOf('b.txt'), fileOf('c.txt'))
  expect([held(), listed()]).toEqual(['b.txt', 'b.txt'])
  expect(screen.getByRole('alert')).toHaveTextContent('c.txt was left out')
})

test('with multiple, a choice adds each file once, and a cancelled one loses none', async () => {
  renderThemed(<FileInput multiple />)
  pick(fileOf('a.txt'))
  await drop(fileOf('a.txt'), fileOf('b.txt'))
  pick()
  expect([held(), listed()]).toEqual(['a.txt,b.txt', 'a.txt,b.txt'])
  await clickRole('button', 'Remove a.txt')
  expect([held(), listed()]).toEqual(['b.txt', 'b.txt'])
  expect(input()).toHaveFocus()
})

test.each([async (...files) => pick(...files), drop])(
  'it refuses a wrong type and a large file, and says why',
  async (offer) => {
    const onReject = vi.fn()
    renderThemed(
      <FileInput multiple accept=" .PDF, image/*,text/csv" maxSize={2000} onReject={onReject} />,
    )
    await offer(
      fileOf('a.Pdf', ''),
      fileOf('b.png', 'image/png', 2000),
      fileOf('c', 'text/csv'),
      fileOf('<i>.exe'),
      fileOf('e.pdf', '', 2001),
    )
    expect(held()).toBe('a.Pdf,b.png,c')
    expect(onReject.mock.calls[0][0].map(({ reason }) => reason)).toEqual(['type', 'size'])
    expect(screen.getByRole('alert')).toHaveTextContent(
      '<i>.exe is not of an accepted type.e.pdf is larger than 2 kB.',
    )
  },
)

test('in a disabled fieldset, a drop does nothing, and does not leave the page', async () => {
  renderThemed(
    <fieldset disabled>
      <FileInput />
    </fieldset>,
  )
  expect(await drop(fileOf('a.txt'))).toBe(true)
  expect([held(), listed()]).toEqual(['', ''])
})

test("react-hook-form's register hears of a drop and a removal, and its reset empties it", async () => {
  const sent: string[] = []
  function Upload() {
    const { register, handleSubmit, reset } = useForm<{ files: FileList }>()
    const send = handleSubmit(({ files }) => {
      sent.push(...[...files].map(({ name }) => name))
      reset()
    })
    return (
      <form onSubmit={send}>
        <FileInput multiple {...register('files')} />
        <button>Send</button>
      </form>
    )
  }
  renderThemed(<Upload />)
  await drop(fileOf('a.txt'), fileOf('b.txt'))
  await clickRole('button', 'Remove a.txt')
  await clickRole('button', 'Send')
  await expect.poll(() => [sent, held(), listed()]).toEqual([['b.txt'], '', ''])
})

test('a file that is chosen before the page has its script is kept', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const page = serve(
    <ThemeProvider theme={defaultTheme}>
      <FileInput />
    </ThemeProvider>,
  )
  input().files = transferOf([fileOf('early.txt')]).files
  page.hydrate()
  await expect.poll(() => [held(), listed()]).toEqual(['early.txt', 'early.txt'])
})
