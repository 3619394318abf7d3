import { Button, Stack, styled } from 'huetype'

const Pill = styled(Button, {
  borderRadius: '$full',
  variants: {
    variant: {
      link: { border: 0, background: 'none', color: '$tone$text', textDecoration: 'underline' },
    },
  },
  defaultVariants: { size: 'lg' },
})

export const Wrapping = () => (
  <Stack direction="row" gap="$3" wrap>
    <Pill>Subscribe</Pill>
    <Pill variant="soft" css={{ paddingInline: '$10' }}>
      Wider
    </Pill>
    <Pill variant="link">Not now</Pill>
  </Stack>
)
