import { renderToString } from 'react-dom/server'
import * as library from 'library'
import { buttons } from './buttons.js'
import { page } from './workload.jsx'

export const render = (count) => renderToString(page(library, buttons(library, count)))
