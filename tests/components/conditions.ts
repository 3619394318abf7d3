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
