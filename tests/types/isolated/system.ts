// Compiled with `isolatedDeclarations`, which wants the type of each export written out.
import { createSystem, defineTheme } from 'huetype'
import type { CssFunction, SpaceValue, StyledFunction, System } from 'huetype'

const config = {
  colors: { ink: { 10: '#eee', 80: '#111' }, primary: '$ink-80' },
  space: { gutter: '20px' },
  media: { tablet: '(min-width: 700px)' },
} as const

export const theme: ReturnType<typeof defineTheme<typeof config>> = defineTheme(config)

const utils = { px: (value: SpaceValue<typeof theme>): object => ({ paddingInline: value }) }

export type Acme = System<typeof theme, typeof utils, true>

const system = createSystem(theme, { utils, strict: true })
export const styled: StyledFunction<Acme> = system.styled
export const css: CssFunction<Acme> = system.css
