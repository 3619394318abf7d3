'use client'
import type { ReactNode } from 'react'
import { Button, Heading, Select, Stack, Switch, Text } from '../../components/index.js'
import { useCopy } from '../_page/copy.js'
import { chooseInToolbar, STUDIO, useToolbar } from '../_page/toolbar.js'
import type { Built } from './draft.js'
import { ExportDialog } from './export.js'
import { ImportDialog } from './import.js'
import { linkTo } from './link.js'
import type { Actions } from './use-draft.js'

interface Props {
  readonly built: Built
  readonly actions: Actions
}

const quiet = { size: 'sm', variant: 'outline', color: '$neutral' } as const

export function Header({
  built,
  actions,
  canUndo,
}: Props & { readonly canUndo: boolean }): ReactNode {
  const copy = useCopy()
  const { start, imported } = built.draft
  return (
    <Stack
      direction="row"
      gap="$2"
      align="center"
      wrap
      css={{ gridColumn: '1 / -1', padding: '$3 $4', borderBottom: '1px solid $border' }}
    >
      <Heading size="sm" css={{ marginInlineEnd: 'auto' }}>
        Theme studio
      </Heading>
      <Button {...quiet} variant="ghost" disabled={!canUndo} onClick={actions.undo}>
        Undo
      </Button>
      <Button
        {...quiet}
        variant="ghost"
        onClick={() => actions.change(() => ({ start, imported }))}
      >
        Reset
      </Button>
      <Stack direction="row" gap="$2" wrap>
        <ImportDialog actions={actions} />
        <Button {...quiet} onClick={() => copy(linkTo(built.draft), 'the link')}>
          Copy link
        </Button>
        <ExportDialog built={built} />
      </Stack>
    </Stack>
  )
}

/** The theme to start from and, in a Storybook, whether the result themes its other stories. */
export function Start({
  built,
  actions,
  names,
}: Props & { readonly names: readonly string[] }): ReactNode {
  const { start, imported } = built.draft
  const inToolbar = useToolbar('theme')
  // A file may have a theme's name, so an item's value is its place.
  const items = [...names, ...(imported ? [start] : [])].map((label, value) => ({ label, value }))
  function share(isOn: boolean): void {
    actions.save()
    chooseInToolbar(isOn ? STUDIO : names.includes(start) ? start : names[0]!)
  }
  return (
    <Stack gap="$3">
      <Stack direction="row" gap="$1" align="center">
        <Text size="xs" weight="$medium" css={{ flex: '0 0 4.75rem' }}>
          Start from
        </Text>
        <Select
          size="sm"
          aria-label="Start from"
          items={items}
          value={imported ? names.length : names.indexOf(start)}
          onValueChange={(at) => names[at] && actions.change(() => ({ start: names[at]! }))}
          css={{ flex: 1, minWidth: 0 }}
        />
      </Stack>
      {inToolbar && (
        <Switch size="sm" checked={inToolbar === STUDIO} onCheckedChange={share}>
          Use in every story
        </Switch>
      )}
    </Stack>
  )
}
