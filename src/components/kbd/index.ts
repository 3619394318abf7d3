import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'

/** A key on the keyboard, in the size of the text around it. */
export const Kbd: StyledComponent<'kbd'> = /* @__PURE__ */ part('kbd', 'kbd', {
  display: 'inline-block',
  boxSizing: 'border-box',
  minWidth: '1.75em',
  maxWidth: '100%',
  padding: '0 .45em',
  border: '1px solid $muted/35',
  borderBottomWidth: 2,
  borderRadius: '.4em',
  backgroundColor: '$surface',
  color: '$text',
  fontFamily: '$sans',
  fontSize: '.8em',
  fontWeight: '$medium',
  lineHeight: '$normal',
  textAlign: 'center',
  verticalAlign: '.08em',
  overflowWrap: 'anywhere',
  direction: 'ltr',
})
