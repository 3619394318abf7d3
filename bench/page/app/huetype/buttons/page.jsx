import { buttons } from '../../../buttons.js'
import * as library from '../../../libraries/huetype.jsx'

export default function Page() {
  return <div>{buttons(library)}</div>
}
