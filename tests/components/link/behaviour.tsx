import { screen } from '@testing-library/react'
import { Link } from 'huetype'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed, styleOf } from '../../render.js'

test("it renders a router's link, underlined, with a focus ring", async () => {
  const RouterLink = ({ to, ...props }) => <a href={to} {...props} />
  renderThemed(
    <Link as={RouterLink} to="/help">
      Help
    </Link>,
  )
  const link = screen.getByRole('link')
  await userEvent.keyboard('{Tab}')
  expect(link).toHaveAttribute('href', '/help')
  expect(link).toHaveStyle({ textDecorationLine: 'underline', outlineWidth: '2px' })
})

test('it has the size of the text around it, or its own', () => {
  renderThemed(
    <p style={{ fontSize: 40 }}>
      <Link href="#a">A</Link>
      <Link href="#b" size="sm">
        B
      </Link>
    </p>,
  )
  const sizes = screen.getAllByRole('link').map((link) => styleOf(link).fontSize)
  expect(sizes).toEqual(['40px', '14px'])
})

test('underline="hover" waits for the pointer', async () => {
  renderThemed(
    <Link href="#a" underline="hover">
      Help
    </Link>,
  )
  const link = screen.getByRole('link')
  await userEvent.hover(link)
  expect(styleOf(link).textDecorationLine).toBe('underline')
  await userEvent.unhover(link)
  expect(styleOf(link).textDecorationLine).toBe('none')
})
