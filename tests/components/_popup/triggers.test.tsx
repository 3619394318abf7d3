import { act, screen, waitFor } from '@testing-library/react'
import { Button, Dialog, IconButton, Menu, Tooltip } from 'huetype'
import { createRef, Fragment, lazy, Suspense } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed, styleOf } from '../../render.js'
import { POPUPS } from '../samples.js'
import { gone, popupWith, SampleDialog } from './popups.js'

describe.each(POPUPS.filter(({ hasButton }) => hasButton))('$name.Trigger', ({ Sample }) => {
  test('is a Button, which opens by keyboard and gets the focus back', async () => {
    renderThemed(<Sample trigger={{ variant: 'outline' }} />)
    const trigger = screen.getByRole('button', { name: 'Open' })
    expect(trigger).toHaveClass('ht-button')
    await userEvent.keyboard('{Tab}')
    expect(styleOf(trigger).outlineWidth).toBe('2px')
    await userEvent.keyboard('{Enter}')
    const popup = await popupWith('Inside')
    expect(trigger).toHaveAttribute('aria-expanded', 'true')
    await waitFor(() => expect(popup).toContainElement(document.activeElement as HTMLElement))
    await userEvent.keyboard('{Escape}')
    await gone('Inside')
    expect(trigger).toHaveFocus()
  })

  test('can be an IconButton, which keeps its id, ref and handler', async () => {
    const ref = createRef<HTMLButtonElement>()
    const onClick = vi.fn<() => void>()
    const render = <IconButton aria-label="More" id="more" ref={ref} onClick={onClick} />
    renderThemed(<Sample label="…" trigger={{ render }} />)
    expect(screen.getAllByRole('button')).toEqual([ref.current])
    await userEvent.click(ref.current!)
    await popupWith('Inside')
    expect(onClick).toHaveBeenCalledOnce()
    expect(ref.current).toHaveAttribute('id', 'more')
    expect(ref.current).toHaveAttribute('aria-expanded', 'true')
  })

  test.each(['disabled', 'loading'])('does not open while %s', async (state) => {
    renderThemed(<Sample trigger={{ [state]: true }} />)
    await userEvent.click(screen.getByRole('button'), { force: true })
    expect(screen.getByRole('button')).toHaveAttribute('aria-expanded', 'false')
  })
})

// What a client component receives for `<Button />` written in a Server Component.
const rendered = [
  <button key="element" className="from-server" />,
  <style key="sheet" href="from-server" precedence="huetype">
    {'.from-server{order:5;padding:9px}'}
  </style>,
]
// A lazy node resolves to its module's default export, as a streamed element does to its row.
const streamed = (node) => lazy(async () => ({ default: node }))

describe.each([
  ['a list', () => rendered],
  ['a keyed fragment', () => <Fragment key="key">{rendered}</Fragment>],
  ['a list in a list', () => [rendered]],
  ['a lazy list', () => streamed(rendered)],
  ['a list with a lazy element', () => [streamed(rendered[0]), rendered[1]]],
])('a button that a server has rendered to %s', (_, arrive) => {
  const show = (ui) => act(async () => renderThemed(<Suspense>{ui}</Suspense>))

  test('works as `render`, with its styles', async () => {
    await show(<SampleDialog trigger={{ render: arrive() }} />)
    expect(styleOf(screen.getByRole('button', { name: 'Open' })).order).toBe('5')
    await userEvent.click(screen.getByRole('button'))
    expect(await popupWith('Inside')).toBeVisible()
  })

  test('works as the child of a tooltip', async () => {
    await show(<Tooltip content="Hint">{arrive() as never}</Tooltip>)
    await userEvent.keyboard('{Tab}')
    await popupWith('Hint')
    expect(screen.getByRole('button')).toHaveAccessibleDescription('Hint')
  })
})

test('`render` may be a function', async () => {
  renderThemed(<SampleDialog trigger={{ render: (props) => <Button {...props} /> }} />)
  await userEvent.click(screen.getByText('Open'))
  expect(await popupWith('Inside')).toBeVisible()
})

test('one button can have both a tooltip and a menu', async () => {
  renderThemed(
    <Menu.Root>
      <Tooltip content="Hint">
        <Menu.Trigger render={<IconButton aria-label="More">…</IconButton>} />
      </Tooltip>
      <Menu.Content>
        <Menu.Item>Rename</Menu.Item>
      </Menu.Content>
    </Menu.Root>,
  )
  await userEvent.keyboard('{Tab}')
  await popupWith('Hint')
  await userEvent.keyboard('{Enter}')
  expect(await popupWith('Rename')).toHaveAccessibleName('More')
  await gone('Hint')
})

test('a trigger that is not one element gets an error that says so', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const two = [<b key="b" />, <i key="i" />]
  expect(() => renderThemed(<Tooltip content="Hint">{'text' as never}</Tooltip>)).toThrow(
    'must be one element',
  )
  expect(() =>
    renderThemed(
      <Dialog.Root>
        <Dialog.Trigger render={<>{two}</>} />
      </Dialog.Root>,
    ),
  ).toThrow('must be one element')
})
