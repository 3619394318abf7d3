'use client'
import { useEffect, useState, type ReactNode } from 'react'
import { Alert, Button, Code, Dialog, Spinner, Stack, Tabs } from '../../components/index.js'
import { Copying, useCopy } from '../_page/copy.js'
import type { Built } from './draft.js'
import type { ThemeFile } from './files.js'
import { reasonOf } from './use-draft.js'

function download({ name, text }: ThemeFile): void {
  const href = URL.createObjectURL(new Blob([text]))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 10_000)
}

function FileView({ file }: { readonly file: ThemeFile }): ReactNode {
  const copy = useCopy()
  return (
    <Stack gap="$3">
      <Code
        as="pre"
        dir="ltr"
        tabIndex={0}
        css={{ height: '45vh', overflow: 'auto', whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}
      >
        {file.text}
      </Code>
      {file.warnings?.[0] && <Alert color="$warning">{file.warnings.join(' ')}</Alert>}
      <Stack direction="row" gap="$2" justify="end" wrap>
        <Button variant="outline" color="$neutral" onClick={() => download(file)}>
          Download
        </Button>
        <Button onClick={() => copy(file.text, file.name)}>Copy {file.label}</Button>
      </Stack>
    </Stack>
  )
}

function Files({ built }: { readonly built: Built }): ReactNode {
  const [files, setFiles] = useState<ThemeFile[] | string>()
  useEffect(() => {
    import('./files.js')
      .then(({ filesOf }) => setFiles(filesOf(built)))
      .catch((error: unknown) => setFiles(reasonOf(error)))
  }, [built])
  if (!files) return <Spinner />
  if (typeof files === 'string') return <Alert color="$error">{files}</Alert>
  return (
    <Tabs.Root defaultValue="theme.ts">
      <Tabs.List aria-label="Format">
        {files.map(({ label }) => (
          <Tabs.Tab key={label} value={label}>
            {label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {files.map((file) => (
        <Tabs.Panel key={file.label} value={file.label}>
          <FileView file={file} />
        </Tabs.Panel>
      ))}
    </Tabs.Root>
  )
}

export const ExportDialog = ({ built }: { readonly built: Built }): ReactNode => (
  <Dialog.Root>
    <Dialog.Trigger size="sm">Get the code</Dialog.Trigger>
    <Dialog.Content size="lg">
      <Dialog.Title>Your theme</Dialog.Title>
      {/* A note outside a modal dialog is hidden from screen readers. */}
      <Copying>
        <Files built={built} />
      </Copying>
      <Dialog.Close />
    </Dialog.Content>
  </Dialog.Root>
)
