'use client'
import { createContext, useContext, useMemo, useRef } from 'react'
import type { ComponentType, ReactNode, Ref, RefObject } from 'react'
import { ThemeContext } from '../../theme/context.js'
import { containerOf, RepeatScopes } from '../../theme/scoped-portal.js'
import { PlaceContext } from '../_element/direction.js'
import { useMergedRef } from '../_element/merged-ref.js'
import { FieldContext, NO_FIELD } from '../_form/field-context.js'
import { INK } from '../_look/colors.js'
import type { ContainerProp } from './props.js'
import { liftIntoTopLayer, topLayerAround } from './top-layer.js'

type Container = HTMLElement | ShadowRoot | null

interface ThemedPortalProps extends ContainerProp {
  /** The Base UI part, such as `Dialog.Portal`. */
  readonly portal: ComponentType<{
    container?: Container | RefObject<Container> | undefined
    ref?: Ref<HTMLDivElement>
    children?: ReactNode
  }>
  readonly children: ReactNode
}

/** A popup in a popup goes into the outer one's portal: that is how Base UI knows it for its own. */
const OuterPortal = /* @__PURE__ */ createContext<RefObject<Container> | undefined>(undefined)

/** A container may lie in a solid card, whose ink is not for a popup. */
const UNSEEN = { display: 'contents', [INK]: 'initial' }

/**
 * Moves a popup out of whatever would clip or cover it. It keeps its trigger's theme, mode and
 * direction, and leaves behind the `Field` that its trigger is in.
 */
export function ThemedPortal({
  portal: Portal,
  container,
  children,
}: ThemedPortalProps): ReactNode {
  const own = useRef<HTMLDivElement>(null)
  const outer = useContext(OuterPortal)
  const { store } = useContext(ThemeContext)
  const place = useContext(PlaceContext)
  const element = place?.element
  const nearest = useMemo(
    () => ({
      // Base UI reads this as the popup opens, by when a native dialog may have opened too.
      get current(): Container {
        const layer = element && topLayerAround(element)
        const usual = outer ? outer.current : containerOf(store)
        return layer && (!usual || usual.contains(layer)) ? layer : usual
      },
    }),
    [element, outer, store],
  )
  return (
    <Portal
      ref={useMergedRef<HTMLDivElement>(own, liftIntoTopLayer)}
      container={container ?? nearest}
    >
      <RepeatScopes>
        <div dir={place?.direction} style={UNSEEN}>
          <OuterPortal value={own}>
            <FieldContext value={NO_FIELD}>{children}</FieldContext>
          </OuterPortal>
        </div>
      </RepeatScopes>
    </Portal>
  )
}
