'use client'
import {
  createContext,
  useContext,
  useRef,
  type ComponentType,
  type ReactNode,
  type Ref,
  type RefObject,
} from 'react'
import { RepeatScopes, usePortalContainer } from '../../theme/scoped-portal.js'
import { FoundDirection } from '../_element/direction.js'

type Container = RefObject<HTMLElement | ShadowRoot | null>

interface ThemedPortalProps {
  /** The Base UI part, such as `Dialog.Portal`. */
  readonly portal: ComponentType<{
    container?: Container | undefined
    ref?: Ref<HTMLDivElement>
    children?: ReactNode
  }>
  readonly children: ReactNode
}

/** A popup in a popup goes into the outer one's portal: that is how Base UI knows it for its own. */
const OuterPortal = /* @__PURE__ */ createContext<Container | undefined>(undefined)

/** Moves a popup out of whatever would clip it, with its trigger's theme, mode and direction. */
export function ThemedPortal({ portal: Portal, children }: ThemedPortalProps): ReactNode {
  const own = useRef<HTMLDivElement>(null)
  const outer = useContext(OuterPortal)
  const root = usePortalContainer()
  return (
    <Portal ref={own} container={outer ?? root}>
      <RepeatScopes>
        <div dir={useContext(FoundDirection)} style={{ display: 'contents' }}>
          <OuterPortal value={own}>{children}</OuterPortal>
        </div>
      </RepeatScopes>
    </Portal>
  )
}
