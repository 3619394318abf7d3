import { Button, useMode } from 'huetype'
import { Link } from 'react-router'

export const links = () => [{ rel: 'icon', href: 'data:,' }]

export default function Home() {
  const { resolvedMode, setMode } = useMode()
  return (
    <>
      <Button id="solid">Save</Button>
      <Button id="mode" onClick={() => setMode('dark')}>
        {resolvedMode}
      </Button>
      <Button as={Link} to="/other" variant="ghost">
        Other page
      </Button>
    </>
  )
}
