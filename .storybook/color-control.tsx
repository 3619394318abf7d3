// Storybook has no way to add a kind of control. So a colour prop is a `select` of tokens, and
// opening it shows swatches in place of its list, on a docs page and in the Controls panel alike.
import { defaultTheme, ThemeProvider } from 'huetype'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { SwatchPicker } from './swatch-picker.js'

const tokensOf = (select: HTMLSelectElement) =>
  [...select.options].map(({ value }) => value).filter((value) => value.startsWith('$'))

function open(select: HTMLSelectElement) {
  // The stories' own document has the variables of whichever theme is in the toolbar.
  const variables = getComputedStyle(document.documentElement)
  const colors = tokensOf(select)
    .map((token) => [token, variables.getPropertyValue(`--color-${token.slice(1)}`)])
    .filter(([, value]) => value)
  const isDark = document.querySelector('[data-mode=dark]') !== null

  const page = select.ownerDocument
  const dialog = page.body.appendChild(page.createElement('dialog'))
  dialog.ariaLabel = 'Colour token'
  dialog.style.cssText = 'margin:0;padding:0;border:0;overflow:visible;background:none'
  // A shadow root keeps this theme and the page's own styles apart.
  const shadow = dialog.appendChild(page.createElement('div')).attachShadow({ mode: 'open' })
  const root = createRoot(shadow)

  function choose(token?: string) {
    select.selectedIndex = Math.max(
      0,
      [...select.options].findIndex(({ value }) => value === token),
    )
    select.dispatchEvent(new Event('change', { bubbles: true }))
    dialog.close()
  }

  flushSync(() =>
    root.render(
      <ThemeProvider theme={defaultTheme} mode={isDark ? 'dark' : 'light'}>
        <SwatchPicker colors={Object.fromEntries(colors)} value={select.value} onChoose={choose} />
      </ThemeProvider>,
    ),
  )
  ;(shadow.host as HTMLElement).style.background = 'none'
  dialog.addEventListener('click', ({ target }) => target === dialog && dialog.close())
  // Storybook takes letters as shortcuts unless it sees a text box, and it cannot see into the root.
  dialog.addEventListener('keydown', (event) => event.stopPropagation())
  dialog.addEventListener('close', () => {
    root.unmount()
    dialog.remove()
  })
  select.focus()
  dialog.showModal()
  const { right, bottom } = select.getBoundingClientRect()
  const { offsetWidth, offsetHeight } = dialog
  dialog.style.left = `max(8px, ${right - offsetWidth}px)`
  dialog.style.top = `min(${bottom + 4}px, 100vh - ${offsetHeight + 8}px)`
  shadow.querySelector('input')!.focus()
}

function intercept(event: MouseEvent | KeyboardEvent) {
  const select = (event.target as Element).closest?.<HTMLSelectElement>('select[id^=control-]')
  const opens =
    'key' in event ? [' ', 'Enter', 'ArrowDown'].includes(event.key) : event.button === 0
  if (!select || !opens || !tokensOf(select).includes('$primary')) return
  event.preventDefault()
  open(select)
}

export function pickColorsBySwatch() {
  const listening = new AbortController()
  addEventListener('pagehide', () => listening.abort())
  // `frameElement` is null where the page around is another site's.
  for (const page of [document, frameElement?.ownerDocument]) {
    for (const type of ['mousedown', 'keydown'] as const) {
      page?.addEventListener(type, intercept, { capture: true, signal: listening.signal })
    }
  }
}
