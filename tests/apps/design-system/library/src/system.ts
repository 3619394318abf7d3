import { createSystem, type SpaceValue } from 'huetype'
import { acme } from './theme.js'

export const { styled, css, defineClass } = createSystem(acme, {
  utils: { px: (value: SpaceValue<typeof acme>) => ({ paddingInline: value }) },
  strict: true,
})
