import { Admin } from '../../screens/radix.jsx'
import { Hydrated } from '../../screens/hydrated.jsx'

export default function Page() {
  return (
    <>
      <Admin />
      <Hydrated />
    </>
  )
}
