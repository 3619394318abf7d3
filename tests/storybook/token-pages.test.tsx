import { fireEvent, render, screen, waitFor } from '@testing-library/react'
import { defineTheme, themeCss } from 'huetype'
import { TokenPages } from 'huetype/storybook'
import { expect, test, vi } from 'vitest'
import { orchard } from '../../.storybook/orchard.js'

const copier = (text) => screen.getAllByTitle(`Copy ${text}`)[0]
const entryOf = (token) => copier(token).closest('li')
const search = (value) => fireEvent.change(screen.getByRole('searchbox'), { target: { value } })

test('a swatch has its aliases, value and contrast in each mode', () => {
  render(<TokenPages theme={orchard} />)
  expect(entryOf('--color-primary')).toHaveTextContent('$action→$leaf-600→#1a7a3e')
  expect(entryOf('--color-primary')).toHaveTextContent(/^5\.\d AA/)
  expect(entryOf('--color-background')).toHaveTextContent(/^1\.0\$/)
  fireEvent.click(screen.getByText('dark'))
  expect(entryOf('--color-primary')).toHaveTextContent('$action→$leaf-400→#5bbd74')
  expect(entryOf('--color-primary').firstChild).toHaveStyle({ backgroundColor: '#5bbd74' })
  fireEvent.click(screen.getByText('contrast'))
  expect(entryOf('--color-muted')).toHaveTextContent('$text→#1c1d1f')
})

test('every variable, text style and media query is on some page', () => {
  render(<TokenPages theme={orchard} />)
  const shown = screen.getAllByRole('tab').flatMap((tab) => {
    fireEvent.click(tab)
    return [...document.querySelectorAll('li button')].map(({ title }) => title.slice(5))
  })
  const variables = themeCss(orchard).match(/--(?!text-style)[\w-]+(?=:)/g)
  expect(variables).toContain('--blur-sm')
  expect(shown).toEqual(
    expect.arrayContaining([...variables, '$title', '@tablet', '$gradients$meadow', '$blur$sm']),
  )
})

test('a click copies the token or the variable, and a refusal is reported', async () => {
  const write = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue()
  render(<TokenPages theme={orchard} />)
  for (const text of ['$leaf-200', '--color-leaf-200']) fireEvent.click(copier(text))
  expect(write.mock.calls.flat()).toEqual(['$leaf-200', '--color-leaf-200'])
  await screen.findByText('Copied --color-leaf-200')
  write.mockRejectedValue(new Error('refused'))
  fireEvent.click(copier('$leaf-200'))
  await screen.findByText(/did not allow copying/)
})

test('a search goes to the page that has a match', async () => {
  render(<TokenPages theme={orchard} />)
  search('GUTTER')
  await screen.findByText('--space-gutter')
  expect(screen.getAllByRole('tab')).toHaveLength(1)
  search('(nothing')
  await screen.findByText('No token matches “(nothing”.')
})

test('of 2,500 colours it draws a few hundred, and the rest on a scroll or a search', async () => {
  const shades = Object.fromEntries(Array.from({ length: 10 }, (_, at) => [at, `#00${at}`]))
  const colors = Object.fromEntries(Array.from({ length: 250 }, (_, at) => [`c${at}`, shades]))
  render(<TokenPages theme={defineTheme({ colors })} />)
  const drawn = () => document.querySelectorAll('li').length
  expect(drawn()).toBe(300)
  screen.getByText(/Show more/).scrollIntoView()
  await waitFor(() => expect(drawn()).toBe(600))
  search('c249-9')
  await waitFor(() => expect(drawn()).toBe(1))
  expect(entryOf('$c249-9')).toHaveTextContent('#009')
})
