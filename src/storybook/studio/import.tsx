'use client'
import { useState, type ReactNode } from 'react'
import { Button, Dialog, Field, Input, Stack, Textarea } from '../../components/index.js'
import { reasonOf, type Actions } from './use-draft.js'

const LARGEST = 50e6

async function textOf(file: File): Promise<string> {
  if (file.size > LARGEST) throw new Error(`${file.name} is larger than 50 MB.`)
  const bytes = new Uint8Array(await file.arrayBuffer())
  // Windows tools may save UTF-16, with a byte order mark.
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8'
  return new TextDecoder(encoding).decode(bytes)
}

/** Starts the draft afresh from token files, or else changes nothing and gives the reason. */
export async function startFromFiles(
  files: readonly File[],
  actions: Actions,
): Promise<string | undefined> {
  try {
    const { importTokens } = await import('./files.js')
    const sources = files.map(async (file) => ({ name: file.name, text: await textOf(file) }))
    const { theme, names, warnings } = importTokens(await Promise.all(sources))
    const start = files.length > 1 ? `${files.length} files` : files[0]!.name
    const count = Object.keys(names).length
    const reason = actions.change(() => ({ start, imported: theme }))
    if (reason) return reason
    actions.tell({
      color: warnings.length > 0 ? '$warning' : '$success',
      text: `Read ${count} ${count === 1 ? 'token' : 'tokens'} from ${start}. Undo brings back what you had.`,
      details: warnings,
    })
    return undefined
  } catch (error) {
    return reasonOf(error)
  }
}

export function ImportDialog({ actions }: { readonly actions: Actions }): ReactNode {
  const [open, setOpen] = useState(false)
  const [text, setText] = useState('')
  const [error, setError] = useState<string>()
  async function read(files: readonly File[]): Promise<void> {
    if (files.length === 0) return
    const reason = await startFromFiles(files, actions)
    setError(reason)
    if (!reason) setOpen(false)
  }
  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Trigger size="sm" variant="outline" color="$neutral">
        Import
      </Dialog.Trigger>
      <Dialog.Content
        onDrop={(event) => {
          if (event.dataTransfer.files.length === 0) return
          event.preventDefault()
          event.stopPropagation()
          void read([...event.dataTransfer.files])
        }}
      >
        <Dialog.Title>Start from your tokens</Dialog.Title>
        <Dialog.Description>
          DTCG, Tokens Studio, Style Dictionary, Figma variables, CSS or a plain palette. You can
          also drop files anywhere on the studio. Nothing leaves this browser.
        </Dialog.Description>
        <Stack>
          <Field label="Token files">
            <Input
              type="file"
              multiple
              onChange={({ target }) => {
                void read([...(target.files ?? [])])
                // The same file may be chosen again once it is mended.
                target.value = ''
              }}
            />
          </Field>
          <Field label="Or paste one" error={error}>
            <Textarea
              dir="ltr"
              rows={8}
              spellCheck={false}
              placeholder=":root { --brand: #518ae3 }"
              value={text}
              onValueChange={setText}
              css={{ maxHeight: '40vh', fontFamily: '$mono' }}
            />
          </Field>
        </Stack>
        <Dialog.Actions>
          <Dialog.Close>Cancel</Dialog.Close>
          <Button
            disabled={!text.trim()}
            onClick={() => void read([new File([text], 'pasted text')])}
          >
            Read the text
          </Button>
        </Dialog.Actions>
      </Dialog.Content>
    </Dialog.Root>
  )
}
