import { createStitches } from 'huetype/stitches'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, test, vi } from 'vitest'

const theme = { colors: { blue: '#00c' } }
const count = (text, part) => text.split(part).length - 1

test('the markup and getCssText hold each rule once between them', () => {
  const { styled, css, keyframes, globalCss, createTheme, getCssText } = createStitches({ theme })
  const spin = keyframes({ to: { rotate: '77deg' } })
  const Text = styled('p', { order: 11, animation: `${spin} 1s` })
  const className = `${css({ flexGrow: 22 })()} ${createTheme({ colors: { blue: '#123' } })}`
  globalCss({ '@import': 'url(/font.css)', body: { tabSize: 33, color: '$blue' } })()
  const page = [1, 2].map((key) => createElement(Text, { key, className }))
  const sent = renderToString(page) + getCssText()
  const parts = ['order:11', 'flex-grow:22', ';tab-size:33', '77deg', '#00c', '#123', '/font.css']
  expect(parts.map((part) => count(sent, part))).toEqual(parts.map(() => 1))
})

test("a request gets its own components' CSS, whatever came before it", () => {
  const { styled, reset } = createStitches({ theme })
  const [A, B] = [styled('p', { order: 11 }), styled('p', { order: 22 })]
  const first = renderToString(createElement(A))
  reset()
  expect(renderToString(createElement(B))).not.toContain('order:11')
  expect(renderToString(createElement(A))).toBe(first)
})

test('css props leave nothing in the shared sheet', () => {
  const { styled, getCssText } = createStitches({ theme })
  const before = getCssText()
  expect(renderToString(createElement(styled('p'), { css: { order: 44 } }))).toContain('order:44')
  expect(getCssText()).toBe(before)
})

test('no text can end the style element that getCssText is written into', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const evil = '</style><b>'
  const made = createStitches({ theme: { fonts: { a: `"${evil}"`, [evil]: 'b' } } })
  made.css({ content: evil, [`&[a="${evil}"]`]: { order: 1 } })()
  made.globalCss({ '@import': evil, [`[a="${evil}"]`]: { content: `"${evil}"` } })()
  made.keyframes({ to: { content: `"${evil}"` } })()
  expect(made.getCssText()).not.toContain('</')
  expect(() => made.createTheme(evil, {})).toThrow('is not a class name')
})

test('a theme that changes under one name is printed with its last values', () => {
  const { createTheme, getCssText } = createStitches({ theme })
  for (const blue of ['#111', '#222']) String(createTheme('brand', { colors: { blue } }))
  expect([count(getCssText(), '#111'), count(getCssText(), '#222')]).toEqual([0, 1])
})
