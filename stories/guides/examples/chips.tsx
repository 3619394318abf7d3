import { Stack, styled } from 'huetype'

const Chip = styled('span', {
  tone: '$primary',
  padding: '$1 $3',
  borderRadius: '$full',
  background: '$tone$soft',
  color: '$tone$text',
  variants: { solid: { true: { background: '$tone$fill', color: '$tone$on' } } },
})

export const Chips = () => (
  <Stack direction="row" gap="$2" wrap>
    <Chip>Primary</Chip>
    <Chip color="$success">Success</Chip>
    <Chip color="$yellow-300">Pale yellow</Chip>
    <Chip solid>Primary</Chip>
    <Chip solid color="$success">
      Success
    </Chip>
    <Chip solid color="$yellow-300">
      Pale yellow
    </Chip>
  </Stack>
)
