import { screen } from '@testing-library/react'
import { onTestFinished } from 'vitest'
import { page } from 'vitest/browser'

/** Gives the page a sheet of its own, until the test ends. */
export function addSheet(css, place = 'append') {
  const sheet = Object.assign(document.createElement('style'), { textContent: css })
  document.head[place](sheet)
  onTestFinished(() => sheet.remove())
}

/** The computed style of the element that holds `text`. */
export const styleAt = (text, pseudo?) => getComputedStyle(screen.getByText(text), pseudo)

/** What `read` gives at each width of the window. */
export async function atWidths(widths, read) {
  const [width, height] = [innerWidth, innerHeight]
  const found = []
  for (const each of widths) {
    await page.viewport(each, height)
    found.push(read())
  }
  await page.viewport(width, height)
  return found
}
