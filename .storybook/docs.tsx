import { DocsContainer, type DocsContainerProps } from '@storybook/addon-docs/blocks'
import { defaultTheme, resolveColor } from 'huetype'
import { useEffect, useState, type PropsWithChildren } from 'react'
import { GLOBALS_UPDATED } from 'storybook/internal/core-events'
import { create } from 'storybook/theming'
import { themes } from './themes.js'

interface Update {
  globals: { mode?: string }
}

const storybookTheme = (base: 'light' | 'dark') =>
  create({
    base,
    fontBase: defaultTheme.fonts.sans,
    appContentBg: resolveColor(defaultTheme, '$background', base),
    appPreviewBg: resolveColor(defaultTheme, '$background', base),
    barBg: resolveColor(defaultTheme, '$surface', base),
    appBorderColor: resolveColor(defaultTheme, '$border', base),
    textColor: resolveColor(defaultTheme, '$text', base),
    colorSecondary: resolveColor(defaultTheme, '$primary', base),
  })

const THEMES = { light: storybookTheme('light'), dark: storybookTheme('dark') }

const isDark = (mode = 'light') =>
  mode === 'system'
    ? matchMedia('(prefers-color-scheme: dark)').matches
    : Object.values(themes).some(({ modes }) => modes[mode]?.scheme === 'dark')

/** A docs page whose own text follows the mode in the toolbar. */
export function Docs({ context, children }: PropsWithChildren<DocsContainerProps>) {
  const { channel } = context
  const [update, setUpdate] = useState(() => (channel.last(GLOBALS_UPDATED) as Update[])?.[0])
  useEffect(() => {
    channel.on(GLOBALS_UPDATED, setUpdate)
    return () => channel.off(GLOBALS_UPDATED, setUpdate)
  }, [channel])
  const scheme = isDark(update?.globals.mode) ? 'dark' : 'light'
  return (
    <DocsContainer context={context} theme={THEMES[scheme]}>
      <style>{`:root{color-scheme:${scheme}}`}</style>
      {children}
    </DocsContainer>
  )
}
