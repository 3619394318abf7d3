import { screen } from '@testing-library/react'
import { NavLink } from 'huetype'
import { expect, test } from 'vitest'
import { renderThemed, styleOf } from '../../render.js'

/** As React Router's: it sets `aria-current` itself, and has an `end` of its own. */
const RouterLink = ({ to, end = false, ...props }) => (
  <a href={to} aria-current={end ? 'page' : 'false'} {...props} />
)

test("it shows as current by its prop, or by a router's own aria-current", () => {
  renderThemed(
    <>
      <NavLink href="#a" current>
        Own
      </NavLink>
      <NavLink as={RouterLink} to="#b" end>
        Routed
      </NavLink>
      <NavLink as={RouterLink} to="#c" end={0}>
        Other
      </NavLink>
    </>,
  )
  const [own, routed, other] = screen
    .getAllByRole('link')
    .map((link) => styleOf(link).backgroundColor)
  expect(screen.getAllByRole('link', { current: 'page' })).toHaveLength(2)
  expect([routed === own, other === own]).toEqual([true, false])
  expect(screen.getByRole('link', { name: 'Other 0' })).toHaveAttribute('href', '#c')
})

test('disabled, it leads nowhere', () => {
  renderThemed(
    <NavLink href="#a" disabled>
      Home
    </NavLink>,
  )
  expect(screen.getByRole('link')).not.toHaveAttribute('href')
})
