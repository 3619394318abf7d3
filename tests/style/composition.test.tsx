import { screen } from '@testing-library/react'
import { Button, Card, css, defineClass, Dialog, Input, Select, styled } from 'huetype'
import { describe, expect, test } from 'vitest'
import { renderThemed } from '../render.js'
import { atWidths, styleAt } from './sheets.js'

describe('several style objects', () => {
  const sized = css({
    order: 1,
    '&[title]': { zIndex: 1, flexGrow: 1 },
    variants: { size: { sm: { width: 1, height: 1 }, lg: { width: 2 } } },
    compoundVariants: [{ size: 'lg', css: { top: 1 } }],
    defaultVariants: { size: 'lg' },
  })
  const Text = styled('p', sized, {
    order: 2,
    '&[title]': { zIndex: 2 },
    variants: { size: { sm: { width: 3 }, xl: { width: 4 } } },
    compoundVariants: [{ size: 'lg', css: { left: 2 } }],
  })

  test.each([
    [{ title: 't' }, { order: '2', zIndex: '2', flexGrow: '1' }],
    [{}, { width: '2px', top: '1px', left: '2px' }],
    [{ size: 'sm' }, { width: '3px', height: '1px' }],
    [{ size: 'xl' }, { width: '4px' }],
  ])('are merged deeply: %j gives %j', (props, expected) => {
    renderThemed(<Text {...props}>text</Text>)
    expect(styleAt('text')).toMatchObject(expected)
  })

  test('one that is no object is named', () => {
    expect(() => styled('p', {}, 'color: red')).toThrow('styled: style object 2 is not an object.')
  })
})

describe('styled over a built-in', () => {
  test('sets its defaults', () => {
    const [Large, Trigger] = [Input, Dialog.Trigger].map((each) =>
      styled(each, { defaultVariants: { size: 'lg' } }),
    )
    renderThemed(
      <Dialog.Root>
        <Large aria-label="name" />
        <Trigger>open</Trigger>
        <Trigger size="sm">small</Trigger>
      </Dialog.Root>,
    )
    const elements = [screen.getByRole('textbox'), ...screen.getAllByRole('button')]
    expect(elements.map((each) => each.offsetHeight)).toEqual([44, 44, 28])
  })

  test.each([Button, Dialog.Trigger])('adds a value to a variant and loses none (%#)', (Base) => {
    const raised = { background: '$tone$fill', order: 1 }
    const Own = styled(Base, { variants: { variant: { raised } } })
    renderThemed(
      <Dialog.Root>
        <Own variant="raised" color="$black">
          raised
        </Own>
        <Own variant="solid" color="$white">
          solid
        </Own>
      </Dialog.Root>,
    )
    expect(styleAt('raised')).toMatchObject({ backgroundColor: 'rgb(0, 0, 0)', order: '1' })
    expect(styleAt('solid')).toMatchObject({ backgroundColor: 'rgb(255, 255, 255)', order: '0' })
  })

  test('a value that sets no background is clear, and not grey', () => {
    const Own = styled(Button, { variants: { variant: { link: { order: 1 } } } })
    renderThemed(<Own variant="link">link</Own>)
    const clear = 'rgba(0, 0, 0, 0)'
    expect(styleAt('link')).toMatchObject({ backgroundColor: clear, borderTopColor: clear })
  })

  test("gives its tone to the built-in's popup", async () => {
    const Dark = styled(Select, { tone: '$black' })
    renderThemed(<Dark aria-label="pick" items={['a']} defaultOpen />)
    const option = await screen.findByRole('option')
    expect(getComputedStyle(option).getPropertyValue('--tone-fill')).toBe('#000000')
  })
})

describe('components that meet on one element', () => {
  const Theirs = (props) => <Button {...props} />

  test('each wrapper beats what it wraps, through any plain components', () => {
    const First = styled(Theirs, { order: 1, zIndex: 1, paddingLeft: 1 })
    const Second = styled((props) => <First {...props} />, { order: 2, zIndex: 2 })
    const Third = styled(Second, { order: 3 })
    renderThemed(<Third>text</Third>)
    expect(styleAt('text')).toMatchObject({ order: '3', zIndex: '2', paddingLeft: '1px' })
  })

  test('a component beats the one that it renders through `as`', () => {
    const Mine = styled(Theirs, { display: 'table', order: 1 })
    const Outer = styled('p', { display: 'grid' })
    renderThemed(
      <>
        <Outer as={Mine}>mine</Outer>
        <Button as={Card}>card</Button>
      </>,
    )
    expect(styleAt('mine')).toMatchObject({ display: 'grid', order: '1' })
    expect(styleAt('card').display).toBe('inline-flex')
  })
})

describe('defineClass', () => {
  const panel = defineClass({
    tone: '$black',
    background: '$tone$fill',
    variants: { size: { sm: { padding: '$1' }, lg: { padding: '$4' } } },
    defaultVariants: { size: 'sm' },
  })
  const Widget = ({ as: Tag = 'p', ...choices }) => {
    const { className, styles } = panel(choices)
    return (
      <div>
        {styles}
        <Tag className={className}>widget</Tag>
      </div>
    )
  }

  test("styles anyone's element, and adds none", () => {
    renderThemed(<Widget />)
    expect(styleAt('widget')).toMatchObject({ padding: '4px', backgroundColor: 'rgb(0, 0, 0)' })
    expect(screen.getByText('widget').parentElement.children).toHaveLength(1)
  })

  test('takes a colour and responsive choices', async () => {
    renderThemed(<Widget color="$white" size={{ '@md': 'lg' }} />)
    expect(styleAt('widget').backgroundColor).toBe('rgb(255, 255, 255)')
    expect(await atWidths([500, 900], () => styleAt('widget').padding)).toEqual(['4px', '16px'])
  })

  test('beats a built-in that it is put on', () => {
    renderThemed(<Widget as={Button} />)
    expect(styleAt('widget').padding).toBe('4px')
  })
})
