// What every part, control and popup does under the conditions of real pages.
import './_pages/parts.js'
import './_pages/controls.js'
import './_pages/popups.js'
import './_pages/look.js'
