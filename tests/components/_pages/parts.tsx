import { waitFor } from '@testing-library/react'
import reboot from 'bootstrap/dist/css/bootstrap-reboot.css?raw'
import { isValidElement } from 'react'
import { describe, expect, test } from 'vitest'
import { renderThemed, styleOf } from '../../render.js'
import { addCss, translatePage } from '../conditions.js'
import { PARTS } from '../samples.js'
import { boxesIn, changesIn, linesOf, STILL } from './styles.js'

const SPOKEN = ['aria-label', 'aria-roledescription', 'aria-valuetext', 'title']

/** Labels in which every word, whatever its name, is a mark that no English has. */
const MARKED = new Proxy({}, { get: (_, name) => (typeof name === 'string' ? '§' : undefined) })

/** Every text that an element was given, at any depth. */
function textsIn(given): string[] {
  if (typeof given === 'string') return [given]
  if (isValidElement(given)) return textsIn(given.props)
  return given && typeof given === 'object' ? Object.values(given).flatMap(textsIn) : []
}

const SIDES = ['margin-*', 'padding-*', 'border-*-width']
const onSide = (side) => SIDES.map((property) => property.replace('*', side))

/** What a reset might change, less the fonts and colours that a page may hand down. */
const LAYOUT = [
  ...['top', 'right', 'bottom', 'left'].flatMap(onSide),
  ...'display float opacity caption-side text-align text-decoration-line'.split(' '),
  ...'font-size font-weight color border-top-left-radius background-color'.split(' '),
]

describe.each(PARTS)('$name in a real page:', ({ Component, name, around, props, styling }) => {
  const app = (more = {}) => around(<Component {...props} {...more} />)
  const found = () =>
    waitFor(() => {
      const element = document.querySelector<HTMLElement>(`.ht-${name}`)
      expect(element).not.toBeNull()
      return element!
    })

  test('it stays hidden whatever display it is given', async () => {
    renderThemed(app({ hidden: true, css: { display: 'flex' } }))
    expect(await found()).toHaveStyle({ display: 'none' })
  })

  test('it says no word that labels cannot translate', async () => {
    renderThemed(app(), { labels: MARKED })
    await found()
    const said = [...document.body.querySelectorAll(':not(style,script)')].flatMap((element) => [
      ...SPOKEN.map((attribute) => element.getAttribute(attribute)),
      ...[...element.childNodes].map((node) => node instanceof Text && node.data),
    ])
    const given = textsIn(app()).join(' ')
    const words = said.flatMap((text) => (text || '').match(/\p{L}{3,}/gu) ?? [])
    expect(words.filter((word) => !given.includes(word))).toEqual([])
  })

  test('it is its own mirror image from right to left', async () => {
    addCss(STILL)
    const sidesIn = async (dir) => {
      const { unmount } = renderThemed(<div dir={dir}>{app()}</div>)
      const sides = boxesIn(await found()).map(({ name: box, style }) => [
        box,
        // Code and shortcuts keep their direction.
        ...(style.direction === 'rtl' ? ['right', 'left'] : ['left', 'right'])
          .flatMap(onSide)
          .map((property) => Math.round(parseFloat(style.getPropertyValue(property)))),
      ])
      unmount()
      return sides
    }
    expect(await sidesIn('rtl')).toEqual(await sidesIn('ltr'))
  })

  test("it looks the same beside Bootstrap's reboot", async () => {
    addCss(STILL)
    renderThemed(app(styling))
    const root = await found()
    const before = linesOf(root, LAYOUT)
    // What it sets on the page itself is inherited, as it should be.
    addCss(reboot.replaceAll(/^body \{[^}]*\}/gm, ''))
    expect(changesIn(before, linesOf(root, LAYOUT))).toEqual([])
  })

  test('where muted is a fill, none of its text takes that colour', async () => {
    addCss('body{--color-muted:#fe0102;--color-muted-text:#555}')
    renderThemed(app())
    await found()
    const colors = [...document.body.querySelectorAll('*')].map((each) => styleOf(each).color)
    expect(colors).not.toContain('rgb(254, 1, 2)')
  })

  if (typeof props.children !== 'string') return

  test('its text can change after the page is translated', async () => {
    const { rerender } = renderThemed(app({ children: 'one' }))
    const root = await found()
    for (const text of ['two', <b key="b">three</b>, 'four']) {
      translatePage()
      rerender(app({ children: text }))
      expect(root.textContent.match(/one|two|three|four/g)).toEqual(textsIn(text))
    }
  })
})
