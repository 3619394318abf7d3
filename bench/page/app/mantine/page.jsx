import { Admin } from '../../screens/mantine.jsx'
import { Hydrated } from '../../screens/hydrated.jsx'

export default function Page() {
  return (
    <>
      <Admin />
      <Hydrated />
    </>
  )
}
