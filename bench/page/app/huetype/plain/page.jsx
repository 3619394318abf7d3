import { buttons } from '../../../buttons.js'
import * as library from '../../../libraries/plain.jsx'

export default function Page() {
  return <div>{buttons(library)}</div>
}
