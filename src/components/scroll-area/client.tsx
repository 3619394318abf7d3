'use client'
import { CSPProvider } from '@base-ui/react/csp-provider'
import { ScrollArea as Base } from '@base-ui/react/scroll-area'
import type { ReactNode } from 'react'
import { AutoDirection, useDirectionRef } from '../_element/direction.js'
import type { RootProps } from '../_form/props.js'
import type { ScrollAreaProps } from './props.js'

type Props = RootProps<ScrollAreaProps>

/** Base UI would widen the content to its longest line, where no text could be truncated. */
const AS_WIDE_AS_THE_BOX = { minWidth: 0 }

function DirectedScrollArea(props: Props): ReactNode {
  const { className, style, hidden, dir, 'data-size': size, children, ...viewport } = props
  const isNamed = !!(props['aria-label'] ?? props['aria-labelledby'])
  return (
    <Base.Root {...{ className, style, hidden, dir }} data-size={size} ref={useDirectionRef()}>
      <Base.Viewport data-viewport="" {...(isNamed && { role: 'region' })} {...viewport}>
        <Base.Content style={AS_WIDE_AS_THE_BOX}>{children}</Base.Content>
      </Base.Viewport>
      {(['vertical', 'horizontal'] as const).map((orientation) => (
        <Base.Scrollbar key={orientation} orientation={orientation} data-bar="">
          <Base.Thumb />
        </Base.Scrollbar>
      ))}
      <Base.Corner />
    </Base.Root>
  )
}

/** The client half of `ScrollArea`. Our styles hide the native bars, since they carry the nonce. */
export const ScrollAreaRoot = (props: Props): ReactNode => (
  <AutoDirection>
    <CSPProvider disableStyleElements>
      <DirectedScrollArea {...props} />
    </CSPProvider>
  </AutoDirection>
)
