import { createStitches } from 'huetype/stitches'

export const { styled, css, globalCss, keyframes, createTheme, getCssText } = createStitches({
  theme: { colors: { brand: '#518ae3', fill: '$brand' }, space: { 1: '4px', 5: '20px' } },
  media: { wide: '(min-width: 700px)' },
  utils: { px: (value) => ({ paddingLeft: value, paddingRight: value }) },
})

export const dark = createTheme('dark', { colors: { brand: '#aaccff' } })

export const Panel = styled('div', {
  backgroundColor: '$fill',
  px: '$1',
  variants: { roomy: { true: { px: '$5' } } },
})
