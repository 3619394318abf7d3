// Where Stitches is plainly wrong, huetype/stitches is not.
import { createStitches as theirs } from '@stitches/react'
import { render, screen } from '@testing-library/react'
import { Button, resolveColor } from 'huetype'
import * as entry from 'huetype/stitches'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { renderThemed, styleOf } from '../render.js'
import { mount } from './compare.js'

const { createStitches, toTheme } = entry
const [BLUE, RED] = ['rgb(0, 0, 200)', 'rgb(200, 0, 0)']
const config = {
  theme: { colors: { blue: BLUE, primary: '$blue', link: '$primary' }, space: { 2: '8px' } },
  media: { md: '(min-width: 500px)', lg: '(min-width: 900px)' },
}

/** Shows what `module` makes of an instance, and reads a property of every element. */
function show(module, options = config) {
  const view = mount((create) => module(create(options)))
  onTestFinished(view.remove)
  const read = (name, pseudo?) =>
    view.elements().map((each) => view.page.defaultView.getComputedStyle(each, pseudo)[name])
  return { ...view, read }
}

/** The ways to give a `<p>` a style object. */
const WAYS = {
  styled: ({ styled }, styles, props?) => {
    const Text = styled('p', styles)
    return <Text {...props} />
  },
  css: ({ css }, styles, props?) => <p className={css(styles)(props)} />,
  'the css prop': ({ styled }, styles) => {
    const Text = styled('p')
    return <Text css={styles} />
  },
  globalCss: ({ globalCss }, styles) => (globalCss({ p: styles })(), (<p />)),
}

describe.each(Object.keys(WAYS))('in %s', (way) => {
  const shown = (styles, options?) => show((made) => WAYS[way](made, styles), options)

  test.each(['accentColor', 'stopColor', 'borderInlineStartColor', 'textDecorationColor'])(
    '%s takes a colour token',
    (name) => expect(shown({ [name]: '$blue' }).read(name)).toEqual([BLUE]),
  )

  test('a shadow and a variable take a colour token', () => {
    const { read } = shown({ boxShadow: '0 0 $blue', '--ring': '$blue', color: 'var(--ring)' })
    expect([read('boxShadow'), read('color')]).toEqual([[`${BLUE} 0px 0px 0px 0px`], [BLUE]])
  })

  test('strings and addresses are left alone', () => {
    const { read } = shown({
      listStyleImage: 'url(data:,img1--large$a)',
      '&::before': { content: '"$5 off 1--a </style>"' },
    })
    expect(read('listStyleImage')).toEqual(['url("data:,img1--large$a")'])
    expect(read('content', '::before')).toEqual(['"$5 off 1--a </style>"'])
  })

  test('a value cannot leave its rule', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {})
    const { page, read } = shown({ color: 'red}body{display:none', order: 1 })
    expect([page.body.checkVisibility(), read('order')]).toEqual([true, ['1']])
    expect(error.mock.calls[0][0]).toContain('color')
  })

  test('a nested palette gives a token for each shade', () => {
    const theme = { colors: { blue: { 500: BLUE } } }
    expect(shown({ color: '$blue-500' }, { theme }).read('color')).toEqual([BLUE])
  })
})

describe.each(['styled', 'css'])('the variants of %s', (way) => {
  const size = { a: { order: 1 }, b: { order: 2 }, c: { order: 3 } }
  function shown(styles, uses) {
    return show((made) => {
      const Made = way === 'styled' ? made.styled('p', styles) : made.css(styles)
      return uses.map((props, key) =>
        way === 'styled' ? <Made key={key} {...props} /> : <p key={key} className={Made(props)} />,
      )
    })
  }

  test('the later declared wins, whichever rendered first', () => {
    const variants = { first: { true: { order: 1 } }, second: { true: { order: 2 } } }
    const uses = [{ second: true }, { first: true, second: true }]
    expect(shown({ variants }, uses).read('order')).toEqual(['2', '2'])
  })

  test('the larger breakpoint wins, whichever rendered first', () => {
    const uses = [{ size: { '@lg': 'c' } }, { size: { '@lg': 'c', '@md': 'b' } }]
    expect(shown({ variants: { size } }, uses).read('order')).toEqual(['3', '3'])
  })

  test('a value that comes back at a breakpoint also holds below it', () => {
    const uses = [{ size: { '@initial': 'a', '@md': 'b', '@lg': 'a' } }]
    const { frame, read } = shown({ variants: { size } }, uses)
    const at = (width) => ((frame.style.width = `${width}px`), frame.offsetWidth, read('order')[0])
    expect([400, 600, 1000].map(at)).toEqual(['1', '2', '1'])
  })
})

test('components with equal styles are independent', () => {
  const { read } = show(({ styled }) => {
    const [A, B] = [styled('p', { order: 1 }), styled('p', { order: 1 })]
    const Over = styled(styled('p', { order: 2 }), { order: 1 })
    const Parent = styled('div', { [`& ${A}`]: { order: 7 } })
    return (
      <Parent>
        <A />
        <B />
        <Over />
      </Parent>
    )
  })
  expect(read('order')).toEqual(['0', '7', '1', '1'])
})

test('a variant named disabled also disables, and one named hidden does not hide', () => {
  const { elements, read } = show((made) => {
    const variants = { disabled: { true: { order: 1 } }, hidden: { true: { opacity: 0 } } }
    const Control = made.styled('button', { variants })
    return <Control disabled hidden />
  })
  expect([elements()[0].disabled, elements()[0].hidden]).toEqual([true, false])
  expect([read('order'), read('opacity')]).toEqual([['1'], ['0']])
})

test('an alias follows its target into a theme', () => {
  const { read } = show(({ styled, createTheme }) => {
    const Link = styled('a', { color: '$link' })
    return <Link className={createTheme({ colors: { blue: RED } })} />
  })
  expect(read('color')).toEqual([RED])
})

test('a theme that changes under one name is applied, also when it changes back', () => {
  let themed
  const { render: again, read } = show(({ styled, createTheme }) => {
    const Text = styled('p', { color: '$blue', padding: '$2' })
    themed = (scales) => <Text className={createTheme('brand', scales)} />
  })
  const first = { colors: { blue: RED }, space: { 2: '1px' } }
  const seen = [first, { colors: { blue: 'rgb(1, 2, 3)' } }, first].map((scales) => {
    again(themed(scales))
    return `${read('color')} ${read('paddingTop')}`
  })
  expect(seen).toEqual([`${RED} 1px`, 'rgb(1, 2, 3) 8px', `${RED} 1px`])
})

test('a utility in a layer wins', () => {
  const { page, read } = show((made) =>
    WAYS.styled(made, { order: 1, flexGrow: 2 }, { className: 'order-7', css: { order: 3 } }),
  )
  page.head.appendChild(page.createElement('style')).textContent =
    '@layer theme, base, components, utilities; @layer utilities { .order-7 { order: 7 } }'
  expect([read('order'), read('flexGrow')]).toEqual([['7'], ['2']])
})

test('a component is styled inside a shadow root, keyframes included', () => {
  const host = document.body.appendChild(document.createElement('div'))
  onTestFinished(() => host.remove())
  const { styled, keyframes } = createStitches({ ...config, prefix: 'shadow' })
  const held = keyframes({ 'from, to': { order: 4 } })
  const Text = styled('p', { color: '$blue', animation: `${held} 9s paused` })
  const container = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'))
  render(<Text />, { container })
  expect(styleOf(container.firstChild)).toMatchObject({ color: BLUE, order: '4' })
})

describe('under a Content Security Policy', () => {
  function colorsWith(options) {
    const view = mount(() => null)
    onTestFinished(view.remove)
    const policy = { httpEquiv: 'Content-Security-Policy', content: "style-src 'nonce-abc'" }
    view.page.head.append(Object.assign(view.page.createElement('meta'), policy))
    const made = createStitches({ ...config, ...options, root: view.page })
    view.render(
      <>
        {WAYS.styled(made, { color: '$blue' })}
        {WAYS.css(made, { color: '$blue' })}
      </>,
    )
    return view.elements().map((each) => view.page.defaultView.getComputedStyle(each).color)
  }

  test('all is styled with the nonce', () =>
    expect(colorsWith({ nonce: 'abc' })).toEqual([BLUE, BLUE]))
  test('nothing throws without it', () => expect(colorsWith({})).toEqual(['rgb(0, 0, 0)', BLUE]))
})

test("an equal config harms neither an app's own Stitches nor an earlier instance", () => {
  const options = { prefix: 'equal' }
  const [own, first] = [theirs(options), createStitches(options)]
  own.css({ order: 11 })()
  first.globalCss({ '.first': { order: 12 } })()
  createStitches(options)
  expect(own.getCssText()).toMatch(/order: ?11/)
  expect(first.getCssText()).toMatch(/order: ?12/)
})

test('the functions of the entry itself need no instance', () => {
  const Text = entry.styled('p', entry.css({ order: 1 }), { padding: '$2' })
  render(<Text className={entry.createTheme({ space: { 2: '3px' } })}>text</Text>)
  expect(styleOf(screen.getByText('text'))).toMatchObject({ order: '1', paddingTop: '3px' })
  expect(entry.defaultThemeMap.padding).toBe('space')
})

describe('toTheme', () => {
  const made = createStitches({
    prefix: 'ds',
    media: config.media,
    theme: {
      ...config.theme,
      shadows: { ring: '0 0 $colors$blue', two: '$ring, 0 1px $link' },
      transitions: { quick: 'all 1s' },
      sizes: { wide: 'calc($space$2 * 10)' },
    },
  })
  const dark = made.createTheme({ colors: { blue: RED } })
  const theme = toTheme(made.config, { dark })

  test('keeps the tokens, their aliases, the media and the modes', () => {
    expect([resolveColor(theme, '$link'), resolveColor(theme, '$link', 'dark')]).toEqual([
      BLUE,
      RED,
    ])
    expect(theme.shadows.two).toBe(`0 0 ${BLUE}, 0 1px ${BLUE}`)
    expect(theme.sizes.wide).toBe('calc(8px * 10)')
    expect(theme.scales.transitions.quick).toBe('all 1s')
    expect(theme.media.md).toBe('@media (min-width: 500px)')
  })

  test('themes our components, which its styled can wrap', () => {
    const Wide = made.styled(Button, { paddingLeft: '$2' })
    renderThemed(<Wide>Save</Wide>, { theme })
    const style = styleOf(screen.getByRole('button'))
    expect(style).toMatchObject({ backgroundColor: BLUE, paddingLeft: '8px' })
  })
})
