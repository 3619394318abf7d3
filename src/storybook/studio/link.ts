// A draft in the fragment of an address, which no server sees.
import type { Draft } from './draft.js'

const MARK = '#studio='

/** The window whose address the user sees: Storybook's, where the page is in its frame. */
function outerWindow(): Window {
  try {
    return parent.location.origin === location.origin ? parent : window
  } catch {
    return window
  }
}

export function linkTo(draft: Draft): string {
  const bytes = new TextEncoder().encode(JSON.stringify(draft))
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  const [address] = outerWindow().location.href.split('#')
  return address + MARK + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

function decode(text: string): unknown {
  try {
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'))
    const bytes = Uint8Array.from(binary, (char) => char.charCodeAt(0))
    return JSON.parse(new TextDecoder().decode(bytes))
  } catch {
    throw new Error('It is cut short or damaged.')
  }
}

/**
 * What the address holds, if anything. It is taken out, so that a reload keeps later edits.
 * @throws {Error} if it cannot be read.
 */
export function takeLink(): Draft | undefined {
  const { location, history } = outerWindow()
  if (!location.hash.startsWith(MARK)) return undefined
  const text = location.hash.slice(MARK.length)
  history.replaceState(history.state, '', location.pathname + location.search)
  const draft = decode(text)
  // Opening someone's link must not make the browser call on their server.
  if (/(?:url|src|image|image-set)\(/i.test(JSON.stringify(draft))) {
    throw new Error('It holds the address of a picture.')
  }
  return draft as Draft
}

export function watchLink(listener: () => void): () => void {
  const outer = outerWindow()
  outer.addEventListener('hashchange', listener)
  return () => outer.removeEventListener('hashchange', listener)
}
