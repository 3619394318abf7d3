import { Button, Select, useMode } from 'huetype'

export function ModeButton() {
  const { resolvedMode, setMode } = useMode()
  return (
    <Button id="mode" onClick={() => setMode(resolvedMode === 'dark' ? 'light' : 'dark')}>
      {resolvedMode}
    </Button>
  )
}

export const Size = () => <Select aria-label="Size" items={['Small', 'Large']} />
