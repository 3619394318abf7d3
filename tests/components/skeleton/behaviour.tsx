import { screen } from '@testing-library/react'
import { Button, Skeleton } from 'huetype'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'

test('it has the size of its children, which cannot be reached until they have loaded', async () => {
  const holding = (loading) => (
    <Skeleton loading={loading}>
      <Button>Save</Button>
    </Skeleton>
  )
  const { rerender } = renderThemed(holding(true))
  const button = screen.getByText('Save')
  expect(button.parentElement!.offsetWidth).toBe(button.offsetWidth)
  expect(button).not.toBeVisible()
  button.focus()
  expect(button).not.toHaveFocus()
  rerender(holding(false))
  await userEvent.keyboard('{Tab}')
  expect(screen.getByRole('button')).toBe(button)
  expect(button).toHaveFocus()
  expect(button).toBeVisible()
})

test('empty, it is a full line unless it is given a size', () => {
  renderThemed(
    <div style={{ width: 200, fontSize: 20 }}>
      <Skeleton />
      <Skeleton width="50%" height="$12" />
    </div>,
  )
  const skeletons = [...document.querySelectorAll<HTMLElement>('.ht-skeleton')]
  expect(skeletons.map((each) => [each.offsetWidth, each.offsetHeight])).toEqual([
    [200, 20],
    [100, 48],
  ])
})
