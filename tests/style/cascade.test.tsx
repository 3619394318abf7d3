import { screen } from '@testing-library/react'
import { Box, Button, styled } from 'huetype'
import normalize from 'normalize.css?raw'
import { createRef, useState } from 'react'
import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed, styleOf } from '../render.js'
import { addSheet, atWidths } from './sheets.js'

const order = (text) => Number(styleOf(screen.getByText(text)).order)

describe('the cascade does not depend on the order of rendering', () => {
  test.each([false, true])('each rank beats the one before (highest first: %s)', (reversed) => {
    addSheet('.mine{order:7}', 'prepend')
    const Inner = styled('p', {
      '--unique': `${reversed}`,
      order: 0,
      variants: {
        a: { true: { order: 1 } },
        b: { true: { order: 2 } },
        c: { true: { order: 3 } },
        d: { true: {} },
      },
      compoundVariants: [{ a: true, d: true, css: { order: 4 } }],
    })
    const Outer = styled(Inner, { order: 5 })
    const all = { a: true, b: true, c: { '@md': true }, d: true }
    const css = { order: 6, '--unique': `${reversed}` }
    const ranks = [
      <Inner key="0">0</Inner>,
      <Inner key="1" a>
        1
      </Inner>,
      <Inner key="2" b a>
        2
      </Inner>,
      <Inner key="3" {...all} d={false}>
        3
      </Inner>,
      <Inner key="4" {...all}>
        4
      </Inner>,
      <Outer key="5" {...all}>
        5
      </Outer>,
      <Outer key="6" {...all} css={css}>
        6
      </Outer>,
      <Outer key="7" {...all} css={css} className="mine">
        7
      </Outer>,
    ]
    renderThemed(reversed ? ranks.toReversed() : ranks)
    expect(ranks.map((_, rank) => order(`${rank}`))).toEqual([0, 1, 2, 3, 4, 5, 6, 7])
  })

  const Sized = styled('p', {
    variants: { size: { a: { order: 1 }, b: { order: 2 }, c: { order: 3 } } },
    defaultVariants: { size: 'c' },
  })

  test('the larger breakpoint wins, however it is written', async () => {
    renderThemed(
      <>
        <Sized size={{ '@lg': 'a', '@md': 'b' }}>variant</Sized>
        <Box css={{ order: 3, '@lg': { order: 1 }, '@md': { order: 2 } }}>css</Box>
      </>,
    )
    const found = await atWidths([500, 800, 1200], () => `${order('variant')}${order('css')}`)
    expect(found).toEqual(['33', '22', '11'])
  })

  test('one value at two breakpoints holds at every width', async () => {
    renderThemed(<Sized size={{ '@initial': 'a', '@md': 'a' }}>same</Sized>)
    expect(await atWidths([500, 1200], () => order('same'))).toEqual([1, 1])
  })

  test('a variant can follow any media query', async () => {
    renderThemed(<Sized size={{ '@media (max-width: 600px)': 'a' }}>narrow</Sized>)
    expect(await atWidths([500, 1200], () => order('narrow'))).toEqual([1, 3])
  })

  test('styles laid on a plain component beat the styled one inside it', () => {
    const Plain = (props) => <Button css={{ flexGrow: 1 }} {...props} />
    const Over = styled(Plain, { paddingLeft: 3 })
    renderThemed(<Over>over</Over>)
    expect(styleOf(screen.getByText('over')).paddingLeft).toBe('3px')
  })
})

describe('components are independent', () => {
  test.each([{}, { order: 9 }])('two made from %j are told apart as selectors', (styles) => {
    const [First, Second] = [styled('p', styles), styled('p', styles)]
    const Parent = styled('div', { [`& ${First}`]: { order: 1 }, [`& ${Second}`]: { order: 2 } })
    renderThemed(
      <Parent>
        <First>first</First>
        <Second>second</Second>
      </Parent>,
    )
    expect([order('first'), order('second')]).toEqual([1, 2])
  })

  test('an override of one does not reach its equal', () => {
    const [First, Second] = [styled('p', { order: 8 }), styled('p', { order: 8 })]
    const Over = styled(First, { order: 1 })
    renderThemed(
      <>
        <Over>over</Over>
        <Second>second</Second>
      </>,
    )
    expect([order('over'), order('second')]).toEqual([1, 8])
  })

  test("a parent's selector beats a built-in component's own styles", () => {
    const Bar = styled('div', { [`& ${Button}`]: { paddingLeft: 1 } })
    renderThemed(
      <Bar>
        <Button>in a bar</Button>
      </Bar>,
    )
    expect(styleOf(screen.getByRole('button')).paddingLeft).toBe('1px')
  })
})

describe('props', () => {
  test('a variant named after a state styles the element and sets the state', () => {
    const variants = { disabled: { true: { order: 4 } }, tone: { loud: { flexGrow: 1 } } }
    const Action = styled('button', { variants })
    renderThemed(
      <Action disabled tone="loud">
        off
      </Action>,
    )
    expect(screen.getByText('off')).toBeDisabled()
    expect(screen.getByText('off')).not.toHaveAttribute('tone')
    expect(order('off')).toBe(4)
  })

  test('as changes the element, which gets the ref', () => {
    const ref = createRef()
    const Note = styled('p', { order: 2 })
    renderThemed(
      <Note as="a" href="#a" ref={ref}>
        link
      </Note>,
    )
    expect(ref.current).toBe(screen.getByRole('link'))
    expect(order('link')).toBe(2)
  })

  test('an element keeps its focus and text when its styles change', async () => {
    const Field = styled('input', { variants: { full: { true: { order: 1 } } } })
    function Form() {
      const [text, setText] = useState('')
      const styling = text ? { css: { width: 100 + text.length }, full: { '@sm': true } } : {}
      return <Field {...styling} onChange={(event) => setText(event.target.value)} />
    }
    renderThemed(<Form />)
    await userEvent.type(screen.getByRole('textbox'), 'abc')
    expect(screen.getByRole('textbox')).toHaveValue('abc')
    expect(styleOf(screen.getByRole('textbox')).width).toBe('103px')
  })

  test('styled names what it expected', () => {
    expect(() => styled(undefined, {})).toThrow('expected a tag or a component')
  })
})

describe.each(['prepend', 'append'])("a page's own CSS (%s)", (place) => {
  const look = () => {
    const { padding, margin, fontFamily, fontSize, lineHeight, border, color, backgroundColor } =
      styleOf(screen.getByRole('button'))
    return { padding, margin, fontFamily, fontSize, lineHeight, border, color, backgroundColor }
  }

  test.each([
    ['normalize.css', normalize],
    ['a universal reset', '* { margin: 0; padding: 0 }'],
    ['an element reset', 'html, button { font: inherit; border: 0; background: none; color: red }'],
    ['a layered reset', '@layer theme, base; @layer base { button { padding: 0; border: 0 } }'],
  ])('%s changes no component', (_, css) => {
    renderThemed(<Button css={{ margin: '$2' }}>Save</Button>)
    const before = look()
    addSheet(css, place)
    expect(look()).toEqual(before)
    expect(before).toMatchObject({ margin: '8px', padding: '4px 16px' })
  })

  test('a utility in a layer beats a component, its states and its css prop', async () => {
    const utility = '@layer utilities { .bg { background-color: rgb(1, 2, 3); padding: 1px } }'
    addSheet(`@layer theme, base, components, utilities; ${utility}`, place)
    renderThemed(
      <Button className="bg" css={{ padding: 9 }}>
        Save
      </Button>,
    )
    await userEvent.hover(screen.getByRole('button'))
    expect(look()).toMatchObject({ backgroundColor: 'rgb(1, 2, 3)', padding: '1px' })
  })

  test('a rule on the stable class beats the component', () => {
    addSheet('.ht-button[data-variant=soft][data-size=md] { padding: 2px }', place)
    renderThemed(<Button variant="soft">Save</Button>)
    expect(look().padding).toBe('2px')
  })
})
