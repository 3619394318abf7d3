// A Server Component.
import { Action, Chip, cell } from '@acme/ui'
import { Button, Dialog, Stack, styled } from 'huetype'
import { Sizes } from './sizes'

const Tag = styled(Chip, { outline: '1px solid $coral' })

export default function Page() {
  const { className, styles } = cell({ roomy: true })
  return (
    <Stack gap="$gutter" align="start">
      <Chip id="chip" solid>
        New
      </Chip>
      <Chip id="ink" color="$ink-700" solid={{ '@tablet': true }} css={{ px: '$1' }}>
        Ink
      </Chip>
      <Tag id="tag" color="$coral" solid>
        Late
      </Tag>
      <Action id="action">Go</Action>
      <Button id="raised" variant="raised" color="$coral">
        Raised
      </Button>
      <Dialog.Root>
        <Dialog.Trigger id="trigger" variant="raised">
          Open
        </Dialog.Trigger>
      </Dialog.Root>
      <p id="cell" className={className}>
        A class
      </p>
      {styles}
      <Sizes />
    </Stack>
  )
}
