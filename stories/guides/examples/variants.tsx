import { Stack, styled } from 'huetype'

const Tile = styled('div', {
  border: '1px solid $border',
  borderRadius: '$md',
  variants: {
    size: {
      sm: { padding: '$2 $3', fontSize: '$sm' },
      lg: { padding: '$5 $6', fontSize: '$lg' },
    },
    raised: { true: { background: '$surface', boxShadow: '$md' } },
  },
  defaultVariants: { size: 'sm' },
})

export const Variants = () => (
  <Stack direction="row" align="center" wrap>
    <Tile>Small</Tile>
    <Tile raised>Raised</Tile>
    <Tile size={{ '@initial': 'sm', '@md': 'lg' }}>Large where there is room</Tile>
  </Stack>
)
