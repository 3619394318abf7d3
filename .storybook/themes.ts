import { defaultTheme, type Components, type Theme } from 'huetype'
import * as given from './given-theme.js'
import { orchard } from './orchard.js'

const file: string | undefined = import.meta.env.STORYBOOK_THEME_FILE
const exported: Record<string, unknown> = { ...given }

const isTheme = (value: unknown): value is Theme =>
  typeof value === 'object' && value !== null && 'source' in value && 'palette' in value

const isMain = (name: string) => name === 'theme' || name === 'default'

/** The given file's themes. Its main one comes first, under the file's name. */
const own = Object.entries(exported)
  .filter((entry): entry is [string, Theme] => isTheme(entry[1]))
  .sort(([a], [b]) => +isMain(b) - +isMain(a))
  .map(
    ([name, theme]) => [isMain(name) ? /([^/\\]+)\.\w+$/.exec(file!)![1]! : name, theme] as const,
  )

if (file && own.length === 0) {
  throw new Error(`${file} exports no theme. Write: export const theme = defineTheme({ … })`)
}

export const themes: Record<string, Theme> = file
  ? { ...Object.fromEntries(own), 'huetype default': defaultTheme }
  : { huetype: defaultTheme, orchard }

/** The given file's look for the built-ins, if it has one. */
export const components = exported.components as Components | undefined
