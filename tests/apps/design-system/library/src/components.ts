import { Button, Select, defineComponents } from 'huetype'
import { css, defineClass, styled } from './system.js'

export const Chip = styled('span', {
  tone: '$primary',
  textStyle: '$label',
  px: '$2',
  borderRadius: '$full',
  background: '$tone$soft',
  color: '$tone$text',
  '@tablet': { px: '$gutter' },
  variants: { solid: { true: { background: '$tone$fill', color: '$tone$on' } } },
})

export const Action = styled(Button, { minWidth: '$action', defaultVariants: { size: 'lg' } })

export const Picker = styled(Select, { minWidth: '$action' })

export const cell = defineClass({ variants: { roomy: { true: { px: '$gutter' } } } })

export const components = defineComponents({
  Button: css({
    borderRadius: '$full',
    variants: {
      variant: {
        raised: {
          px: '$gutter',
          boxShadow: '0 2px 0 $ink-700',
          background: '$tone$fill',
          color: '$tone$on',
        },
      },
    },
  }),
})
