import type { ElementType, ReactNode, SyntheticEvent } from 'react'
import { jsx } from 'react/jsx-runtime'
import type { Props } from '../../style/component.js'
import { isServerComponent } from '../../style/delivery/nonce.js'

const block = (event: SyntheticEvent): void => event.preventDefault()

/**
 * Renders a button, or a link that looks like one. A loading button stays focusable, so it is
 * never `disabled`: it loses its handlers and its power to submit instead.
 */
export function renderButton(target: ElementType, props: Props): ReactNode {
  const isNative = target === 'button'
  if (!('loading' in props) && (isNative || !props.disabled)) return jsx(target, props)

  const { loading, ...passed } = props
  const isBlocked = loading || (!isNative && passed.disabled)
  if (!isNative) delete passed.disabled
  if (isBlocked) {
    passed['aria-disabled'] = true
    if (loading) passed['aria-busy'] = true
    for (const name in passed)
      if (/^on(Click|Double|Aux|(Pointer|Mouse)(Down|Up)|Key)/.test(name)) delete passed[name]
    if (target === 'a' && !loading) Object.assign(passed, { href: undefined, role: 'link' })
    // Enter in a field clicks the submit button, so refusing the click stops that submit too.
    // A middle click would open a link. A Server Component cannot pass a handler.
    if (!isServerComponent) passed.onClick = passed.onAuxClick = block
    else if (isNative) passed.type = 'button'
    else passed.inert = true
  }
  return jsx(target, passed)
}
