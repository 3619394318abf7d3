import { Button, Grid, ThemeScope, defineTheme, styled } from 'huetype'

const theme = defineTheme({
  colors: { background: '#fffaf0', primary: '#b4451f' },
  modes: { dark: { colors: { background: '#1d1410', primary: '#ffa27f' } } },
})

const Panel = styled(ThemeScope, {
  padding: '$6',
  border: '1px solid $border',
  borderRadius: '$lg',
})

export const OwnModes = () => (
  <Grid columns={{ '@initial': 1, '@sm': 2 }}>
    <Panel theme={theme} mode="light">
      <Button>By day</Button>
    </Panel>
    <Panel theme={theme} mode="dark">
      <Button>By night</Button>
    </Panel>
  </Grid>
)
