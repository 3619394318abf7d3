import { ThemeScope, createSystem, defineTheme, type SpaceValue } from 'huetype'

const acme = defineTheme({
  colors: { ink: '#28307a', primary: '$ink' },
  space: { gutter: '20px' },
  media: { tablet: '(min-width: 700px)' },
  modes: { dark: { colors: { ink: '#aab4f0' } } },
})

const { styled } = createSystem(acme, {
  utils: { px: (value: SpaceValue<typeof acme>) => ({ paddingInline: value }) },
  strict: true,
})

const Banner = styled('div', {
  tone: '$ink',
  px: '$gutter',
  paddingBlock: '$4',
  borderRadius: '$lg',
  background: '$tone$fill',
  color: '$tone$on',
  '@tablet': { px: '$12' },
})

export const System = () => (
  <ThemeScope theme={acme}>
    <Banner>Typed by its own theme, utils and media</Banner>
  </ThemeScope>
)
