'use client'
import { useContext, useLayoutEffect, useState, type RefObject } from 'react'
import { isSimulated } from '../style/cascade/flat.js'
import type { ColorToken } from '../tokens/types/register.js'
import { cssVar, resolveMode } from '../tokens/token.js'
import { ThemeContext } from './context.js'
import { rootOf, shownMode, watchTheme } from './watch.js'

/** A variable's colour at an element, as `rgb()` or `rgba()`; nothing if it holds none, or in jsdom. */
function readColor(element: Element, variable: string): string | undefined {
  if (isSimulated()) return undefined
  const style = getComputedStyle(element)
  // The element may be one that cannot have children, so the browser works it out on a stand-in.
  const probe = element.ownerDocument.createElement('meta')
  probe.style.backgroundColor = `color-mix(in srgb,${style.getPropertyValue(variable)} 100%,red 0%)`
  if (!probe.style.backgroundColor) return undefined
  probe.style.color = style.color
  probe.style.colorScheme = style.colorScheme
  probe.style.forcedColorAdjust = 'none'
  element.ownerDocument.head.append(probe)
  const numbers = getComputedStyle(probe).backgroundColor.match(/-?[\d.]+(e-?\d+)?|none/g) ?? []
  probe.remove()
  const [r = 0, g = 0, b = 0, alpha = 1] = numbers.map((text) =>
    Math.min(1, Math.max(0, Number(text) || 0)),
  )
  const channels = [r, g, b].map((value) => Math.round(value * 255)).join(', ')
  return alpha < 1 ? `rgba(${channels}, ${Number(alpha.toFixed(3))})` : `rgb(${channels})`
}

/**
 * A token's colour as a plain string, for canvas and charts: at `ref`, or else in the nearest
 * scope. It follows modes, scopes and overrides. On the server, and on the first render, it is the
 * value written in the theme.
 */
export function useColor(token: ColorToken, ref?: RefObject<Element | null>): string {
  const surroundings = useContext(ThemeContext)
  const { store, themes, mode, element: scope } = surroundings
  const variable = cssVar(token).slice(4, -1)
  const [measured, setMeasured] = useState<string>()
  const source = themes.at(-1)
  const written = (inMode: string): string | undefined =>
    source && resolveMode(source, inMode)[`colors.${token.slice(1)}`]

  // After every render, since the ref may point somewhere new or an ancestor may have changed.
  useLayoutEffect(() => {
    let stop: (() => void) | undefined
    const start = (): void => {
      stop?.()
      const element = ref?.current ?? scope?.current ?? rootOf(store)
      const update = (): void =>
        setMeasured(readColor(element, variable) ?? written(shownMode(store, source, mode)))
      update()
      const stops = [watchTheme(element, themes, update), store?.subscribe(update)]
      stop = () => stops.forEach((each) => each?.())
    }
    let active = true
    start()
    // An ancestor's ref is attached after this effect has run.
    if ((ref ?? scope)?.current === null) queueMicrotask(() => active && start())
    return () => {
      active = false
      stop?.()
    }
  })

  return measured ?? written(mode ?? store?.initial ?? 'light') ?? 'transparent'
}
