import type { ComponentProps, ElementType, ReactNode } from 'react'
import { ThemedPortal } from './portal.js'
import type { ContainerProp } from './props.js'

/** Where a popup lies, beside its trigger. It flips and shifts to stay in the window. */
export interface PlacementProps extends ContainerProp {
  /** The side of the trigger. `inline-start` and `inline-end` follow the writing direction. */
  side?: 'top' | 'bottom' | 'left' | 'right' | 'inline-start' | 'inline-end' | undefined
  /** Where it lies along that side. */
  align?: 'start' | 'center' | 'end' | undefined
  /**
   * The gap to the trigger, in pixels.
   * @default 6
   */
  sideOffset?: number | undefined
  /** A shift along the side, in pixels. */
  alignOffset?: number | undefined
}

interface AnchoredProps extends PlacementProps {
  readonly portal: ComponentProps<typeof ThemedPortal>['portal']
  readonly positioner: ElementType
  readonly children: ReactNode
}

/** Puts a popup beside its trigger, above the page and any dialog. */
export function Anchored(props: AnchoredProps): ReactNode {
  const { portal, container, positioner: Positioner, sideOffset = 6, ...placement } = props
  return (
    <ThemedPortal portal={portal} container={container}>
      <Positioner
        {...placement}
        sideOffset={sideOffset}
        collisionPadding={8}
        style={{ zIndex: 'var(--z-popup)', outline: 0 }}
      />
    </ThemedPortal>
  )
}

/** Parts the props that place a popup from those of its element. */
export function splitPlacement<P extends PlacementProps>(
  props: P,
): [PlacementProps, Omit<P, keyof PlacementProps>] {
  const { side, align, sideOffset, alignOffset, container, ...rest } = props
  return [{ side, align, sideOffset, alignOffset, container }, rest]
}
