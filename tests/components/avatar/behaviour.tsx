import { screen, waitFor } from '@testing-library/react'
import { Avatar } from 'huetype'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { renderThemed } from '../../render.js'

const PICTURE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="9" height="4"/>'

test.each([
  ['Sample User', 'SU'],
  ['  one  two three ', 'ot'],
  ['Sample', 'S'],
  ['E\u0301cole (team)', 'E\u0301t'],
  ['🎉 𠮷田', '𠮷'],
  ['', ''],
])('the initials of "%s" are "%s"', (name, initials) => {
  renderThemed(<Avatar name={name} />)
  expect(screen.getByRole('img').textContent).toBe(initials)
})

test('a picture fills it and replaces the initials, under the same name', async () => {
  renderThemed(<Avatar name="Sample User" src={PICTURE} />)
  const avatar = screen.getByRole('img', { name: 'Sample User' })
  await waitFor(() => expect(avatar).toHaveTextContent(/^$/))
  expect(avatar.querySelector('img')!.getBoundingClientRect().toJSON()).toEqual(
    avatar.getBoundingClientRect().toJSON(),
  )
})

test('a broken picture leaves the fallback', async () => {
  renderThemed(
    <Avatar name="Three more" src="data:,">
      +3
    </Avatar>,
  )
  await waitFor(() => expect(document.querySelector('img')).not.toBeVisible())
  expect(screen.getByText('+3')).toBeVisible()
})

test("the picture is in a server's HTML", () => {
  expect(renderToString(<Avatar name="A" src="/a.png" />)).toMatch(/<img[^>]+src="\/a.png"/)
})
