import { Grid, styled } from 'huetype'

const Cell = styled('div', { padding: '$3', borderRadius: '$md', color: '$tone$text' })
const Solid = styled(Cell, { color: '$tone$on' })

export const ToneColors = () => (
  <Grid columns="repeat(auto-fit, minmax(7.5rem, 1fr))" gap="$2" css={{ tone: '$secondary' }}>
    <Solid css={{ background: '$tone$fill' }}>fill</Solid>
    <Solid css={{ background: '$tone$hover' }}>hover</Solid>
    <Solid css={{ background: '$tone$pressed' }}>pressed</Solid>
    <Cell css={{ background: '$tone$soft' }}>soft</Cell>
    <Cell css={{ background: '$tone$softHover' }}>softHover</Cell>
    <Cell css={{ background: '$tone$softPressed' }}>softPressed</Cell>
    <Cell css={{ boxShadow: 'inset 0 0 0 1px $tone$edge' }}>edge</Cell>
  </Grid>
)
