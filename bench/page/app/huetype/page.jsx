import { Admin } from '../../screens/admin.js'
import { Hydrated } from '../../screens/hydrated.jsx'

export default function Page() {
  return (
    <>
      <Admin />
      <Hydrated />
    </>
  )
}
