import { screen } from '@testing-library/react'
import { Breadcrumbs } from 'huetype'
import { expect, test } from 'vitest'
import { renderThemed, styleOf } from '../../render.js'
import { LONG } from '../conditions.js'

const trail = (props = {}) => (
  <Breadcrumbs.Root {...props}>
    <Breadcrumbs.Item href="#home">Home</Breadcrumbs.Item>
    <Breadcrumbs.Item current>{LONG}</Breadcrumbs.Item>
  </Breadcrumbs.Root>
)

test('it is a named list of links that ends at this page, and wraps to fit', () => {
  renderThemed(trail({ css: { width: 200 } }), { labels: { breadcrumbs: 'Murupolku' } })
  expect(screen.getByRole('navigation', { name: 'Murupolku' }).scrollWidth).toBe(200)
  expect(screen.getByRole('link')).toHaveTextContent('Home')
  expect(screen.getByText(LONG)).toHaveAttribute('aria-current', 'page')
})

test.each([
  ['ltr', '45deg'],
  ['rtl', '-45deg'],
])('in %s, a sign between two items points onward', (dir, turn) => {
  renderThemed(trail({ dir }))
  expect(screen.getAllByRole('listitem').map((item) => styleOf(item, '::after').rotate)).toEqual([
    turn,
    'none',
  ])
})
