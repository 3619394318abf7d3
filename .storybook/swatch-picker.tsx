import { Button, Input, Stack, styled, Text } from 'huetype'
import { useState, type KeyboardEvent } from 'react'

const Panel = styled(Stack, {
  boxSizing: 'border-box',
  width: 'min(27rem, 100vw - 1rem)',
  height: 'min(24rem, 100vh - 1rem)',
  padding: '$3',
  border: '1px solid $border',
  borderRadius: '$lg',
  background: '$background',
  boxShadow: '$lg',
})

const Rows = styled('div', { flex: 1, padding: 3, overflow: 'auto' })

const Row = styled('div', {
  display: 'grid',
  gridTemplateColumns: '4.25rem 1fr',
  alignItems: 'baseline',
  marginBottom: '$1',
  '& > div': { display: 'flex', flexWrap: 'wrap', gap: 2, alignSelf: 'start' },
})

const Swatch = styled('button', {
  width: 21,
  height: 21,
  padding: 0,
  border: '1px solid $text/15',
  borderRadius: '$sm',
  cursor: 'pointer',
  '&:hover, &:focus-visible, &[aria-pressed=true]': { outline: '2px solid $text', zIndex: 1 },
})

export interface SwatchPickerProps {
  /** Values by token. */
  colors: Record<string, string>
  value: string
  /** Called with nothing for the prop's default. */
  onChoose: (token?: string) => void
}

/** Tokens by colour name. Colours with no shades share the first row. */
function rowsOf(tokens: string[], all: string[]) {
  const nameOf = (token: string) => token.slice(1).split('-')[0]!
  const scales = new Set(all.filter((token) => token.includes('-')).map(nameOf))
  const rows = new Map<string, string[]>()
  for (const token of tokens) {
    const name = scales.has(nameOf(token)) ? nameOf(token) : 'roles'
    rows.set(name, [...(rows.get(name) ?? []), token])
  }
  return [...rows]
}

function moveFocus({ key, target, currentTarget }: KeyboardEvent<HTMLElement>) {
  const swatch = target as HTMLElement
  const rows = [...currentTarget.children].map((row) => [...row.querySelectorAll('button')])
  const row = rows.findIndex((each) => each.some((button) => button === swatch))
  const column = rows[row]?.findIndex((button) => button === swatch) ?? 0
  const inRow = (at: number) => rows[at]?.[column] ?? rows[at]?.at(-1)
  const next = {
    ArrowLeft: swatch.previousElementSibling,
    ArrowRight: swatch.nextElementSibling,
    ArrowUp: inRow(row - 1),
    ArrowDown: inRow(row + 1),
  }[key]
  if (next) (next as HTMLElement).focus()
}

export function SwatchPicker({ colors, value, onChoose }: SwatchPickerProps) {
  const [query, setQuery] = useState('')
  const [pointed, point] = useState(value)
  const all = Object.keys(colors)
  const words = query.toLowerCase().split(/\s+/)
  const found = all.filter((token) => words.every((word) => token.toLowerCase().includes(word)))
  const best = found.find((token) => token.endsWith(words.join('-'))) ?? found[0]
  return (
    <Panel gap="$2">
      <Input
        size="sm"
        aria-label="Search colours"
        placeholder="Search colours"
        value={query}
        onValueChange={setQuery}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || !best) return
          event.preventDefault()
          onChoose(best)
        }}
      />
      <Rows onKeyDown={moveFocus}>
        {rowsOf(found, all).map(([name, tokens]) => (
          <Row key={name} role="group" aria-label={name}>
            <Text size="xs" color="$muted" truncate>
              {name}
            </Text>
            <div>
              {tokens.map((token) => (
                <Swatch
                  key={token}
                  type="button"
                  title={token}
                  aria-pressed={token === value}
                  tabIndex={token === best ? 0 : -1}
                  style={{ backgroundColor: colors[token] }}
                  onClick={() => onChoose(token)}
                  onFocus={() => point(token)}
                  onPointerEnter={() => point(token)}
                />
              ))}
            </div>
          </Row>
        ))}
      </Rows>
      <Stack direction="row" align="center" justify="between">
        <Text size="sm" weight="$medium">
          {found.includes(pointed) ? pointed : query && (best ?? 'No colour matches')}
        </Text>
        <Button size="sm" variant="ghost" color="$neutral" onClick={() => onChoose()}>
          Use the default
        </Button>
      </Stack>
    </Panel>
  )
}
