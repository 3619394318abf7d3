import { Button, Grid, Stack, Text, ThemeScope } from 'huetype'

const VARIANTS = ['solid', 'soft', 'outline', 'ghost'] as const

const hues = (count: number, lightness: number, chroma: number) =>
  Array.from({ length: count }, (_, at) => `oklch(${lightness} ${chroma} ${(at * 360) / count})`)

const FORTY = [
  ...'#ffd400 #17c964 #f5a623 #518AE3 #f21361 #777777 #000 #fff lime navy'.split(' '),
  ...hues(12, 0.62, 0.19),
  ...hues(9, 0.88, 0.1),
  ...hues(9, 0.35, 0.1),
]

export const Forty = () => (
  <Grid columns="repeat(auto-fill, minmax(17rem, 1fr))">
    {FORTY.map((primary) => (
      <ThemeScope key={primary} colors={{ primary }}>
        <Text as="p" size="xs" color="$muted">
          {primary}
        </Text>
        <Stack direction="row" gap="$2" css={{ marginTop: '$1' }}>
          {VARIANTS.map((variant) => (
            <Button key={variant} variant={variant} size="sm">
              {variant}
            </Button>
          ))}
        </Stack>
      </ThemeScope>
    ))}
  </Grid>
)
