'use client'
import { useDirection } from '@base-ui/react/direction-provider'
import { Drawer as Base } from '@base-ui/react/drawer'
import type { ReactNode } from 'react'
import { AutoDirection } from '../_element/direction.js'
import type { PlacementProps } from '../_popup/anchored.js'
import type { OpenProps } from '../_popup/props.js'

/** The props of `Drawer.Root`. */
export interface RootProps extends OpenProps<Base.Root.ChangeEventDetails> {
  /**
   * The edge that it comes from. `inline-start` and `inline-end` follow the writing direction.
   * @default 'inline-end'
   */
  side?: PlacementProps['side']
  /** Keeps the drawer open when the backdrop is pressed. */
  disablePointerDismissal?: boolean | undefined
}

function DirectedDrawer({ side = 'inline-end', ...props }: RootProps): ReactNode {
  const [start, end] =
    useDirection() === 'rtl' ? (['right', 'left'] as const) : (['left', 'right'] as const)
  const towards = {
    top: 'up',
    bottom: 'down',
    left: 'left',
    right: 'right',
    'inline-start': start,
    'inline-end': end,
  } as const
  return <Base.Root {...props} swipeDirection={towards[side] ?? end} />
}

/** Holds a drawer's state. It renders no element. */
export const Root = (props: RootProps): ReactNode => (
  <AutoDirection>
    <DirectedDrawer {...props} />
  </AutoDirection>
)
