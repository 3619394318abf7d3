// The conditions of real pages that a test can switch on.
import { onTestFinished } from 'vitest'
import { cdp, page } from 'vitest/browser'

export async function emulate(name, value) {
  await cdp().send('Emulation.setEmulatedMedia', { features: [{ name, value }] })
  onTestFinished(() => cdp().send('Emulation.setEmulatedMedia', { features: [] }))
}

/** The narrowest window that WCAG asks for, with text at 200 % as well. */
export async function narrowAndZoomed() {
  await page.viewport(320, 640)
  document.documentElement.style.fontSize = '200%'
  onTestFinished(() => {
    document.documentElement.style.fontSize = ''
    return page.viewport(1280, 800)
  })
}

export const LONG = 'Unbroken'.repeat(12)

/** A screen that is touched, whose pointer is coarse. */
export async function touchScreen() {
  await cdp().send('Emulation.setTouchEmulationEnabled', { enabled: true })
  onTestFinished(() => cdp().send('Emulation.setTouchEmulationEnabled', { enabled: false }))
}

/** Adds a page's own CSS, and gives a function that takes it away before the test ends. */
export function addCss(css) {
  const style = document.head.appendChild(document.createElement('style'))
  style.textContent = css
  onTestFinished(() => style.remove())
  return () => style.remove()
}

/** Does what a browser's translator does: each text node gives way to a `font` element. */
export function translatePage() {
  for (const element of document.body.querySelectorAll(':not(style,script,textarea,font)')) {
    for (const node of Array.from(element.childNodes)) {
      if (!(node instanceof Text) || !node.data.trim()) continue
      const font = document.createElement('font')
      font.textContent = node.data
      node.replaceWith(font)
    }
  }
}
