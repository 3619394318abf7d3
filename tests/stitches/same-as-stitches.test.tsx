import { expect, test } from 'vitest'
import { cdp } from 'vitest/browser'
import { compare } from './compare.js'
import { MODULES } from './modules.js'

async function hover(element) {
  const { x, y, width, height } = element.getBoundingClientRect()
  const outer = window.frameElement.getBoundingClientRect()
  const scale = outer.width / innerWidth
  await cdp().send('Input.dispatchMouseEvent', {
    type: 'mouseMoved',
    x: outer.x + (x + width / 2) * scale,
    y: outer.y + (y + height / 2) * scale,
  })
}

test.each(Object.keys(MODULES))('the page looks as under Stitches: %s', async (name) => {
  const { compared, differences } = await compare(MODULES[name], hover)
  expect(differences).toEqual([])
  expect(compared).toBeGreaterThan(1000)
})

test('the comparison sees a difference that shows only under the pointer', async () => {
  let order = 0
  const module = (create) => {
    const Text = create().styled('p', { '&:hover': { order: ++order } })
    return <Text>text</Text>
  }
  const { differences } = await compare(module, hover)
  expect(differences).toEqual(['on 0, <p> 0: order is 2, not 1'])
})
