'use client'
import { useContext, useEffect, useImperativeHandle, useMemo, useRef } from 'react'
import type { ComponentPropsWithRef, ElementType, ReactNode } from 'react'
import { hash } from '../style/hash.js'
import { LiveStyle } from '../style/delivery/live-style.js'
import { baseTheme } from '../tokens/base.js'
import type { ThemeSource } from '../tokens/theme.js'
import { ThemeContext } from './context.js'
import { recolor } from './scope-colors.js'
import { scopeCss } from './scope-css.js'
import { Surround } from './surround.js'

interface ScopeRootProps extends ComponentPropsWithRef<'div'> {
  readonly tag: ElementType
  readonly source: ThemeSource | undefined
  readonly mode: string | undefined
  /** As JSON, which stays equal between renders. */
  readonly colors: string
}

const names = /* @__PURE__ */ new WeakMap<ThemeSource, string>()

function nameOf(source: ThemeSource): string {
  if (!names.has(source)) names.set(source, hash(JSON.stringify(source)))
  return names.get(source)!
}

/** The client half of `ThemeScope`. */
export function ScopeRoot(props: ScopeRootProps): ReactNode {
  const { tag: Tag, source: theme, mode: ownMode, colors, ref, children, ...rest } = props
  const outer = useContext(ThemeContext)
  const element = useRef<HTMLDivElement>(null)
  useImperativeHandle(ref, () => element.current!)
  const { dir, style } = rest
  const variables = JSON.stringify(
    Object.entries(style ?? {}).filter(([key]) => key.startsWith('--')),
  )

  const { className, css, errors, surroundings } = useMemo(() => {
    const known = theme ?? outer.themes.at(-1)
    const mode = ownMode ?? outer.mode
    const given = JSON.parse(colors) as Record<string, unknown>
    const { source, changed, errors } = recolor(known ?? baseTheme.source, given, mode, !known)
    const ids = theme ? Object.keys(source.values) : changed
    // With no provider the page has `theme.css`, whose rules this scope must outweigh.
    const themes = outer.themes.length > 0 || theme ? outer.themes : [baseTheme.source]
    // Named for all that its rules depend on, so that no two roots or bundles can disagree on it.
    const className = `hs-${hash(JSON.stringify([[...themes, source].map(nameOf), ids, ownMode, mode]))}`
    const inline = Object.fromEntries(JSON.parse(variables) as [string, string][])
    const attributes = { className, dir, style: inline, 'data-mode': ownMode }
    return {
      className,
      css: scopeCss({ className, source, outer: themes, ids, ownMode, mode }),
      errors: errors.join('; '),
      surroundings: {
        store: outer.store,
        themes: [...themes, source],
        mode,
        scopes: [...outer.scopes, attributes],
        element,
      },
    }
  }, [outer, theme, ownMode, colors, dir, variables])

  const report = (): void => {
    if (errors) console.error(`huetype: ThemeScope dropped some colors: ${errors}.`)
  }
  useEffect(report, [errors])
  if (typeof document === 'undefined') report()

  return (
    <>
      <LiveStyle css={css} />
      <Tag {...rest} ref={element} className={`${className} ${rest.className}`} data-mode={ownMode}>
        <Surround value={surroundings}>{children}</Surround>
      </Tag>
    </>
  )
}
