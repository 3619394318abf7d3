import { Badge, Stack, ThemeScope, useMode } from 'huetype'

function ModeName() {
  const { resolvedMode } = useMode()
  return <Badge size="lg">Here it is {resolvedMode}</Badge>
}

export const Showing = () => (
  <Stack direction="row" align="center" wrap>
    <ModeName />
    <ThemeScope mode="dark" css={{ padding: '$4', borderRadius: '$lg' }}>
      <ModeName />
    </ThemeScope>
  </Stack>
)
