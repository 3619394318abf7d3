'use client'
import { Menu as Base } from '@base-ui/react/menu'
import { createContext, useContext, type ReactNode } from 'react'
import type { CssComponent } from '../../style/types/component.js'
import { basePart } from '../_element/base-part.js'
import { AutoDirection } from '../_element/direction.js'
import type { ColorProp, SizeProp } from '../_look/props.js'
import { Anchored, splitPlacement, type PlacementProps } from '../_popup/anchored.js'
import { popupPanel } from '../_popup/styles.js'

type Look = ColorProp & SizeProp

/** The look of the menu around a submenu, which a portal keeps it from inheriting through CSS. */
const OuterLook = /* @__PURE__ */ createContext<Look | null>(null)

const Popup: CssComponent<Look> = /* @__PURE__ */ basePart('menu-content', Base.Popup, {
  tone: '$primary',
  ...popupPanel,
  minWidth: 'min(11rem,var(--available-width))',
  maxWidth: 'min(24rem,var(--available-width))',
  padding: '$1',
  variants: {
    size: {
      sm: { fontSize: '$xs', '--_menu-row': '$space$7' },
      md: { fontSize: '$sm', '--_menu-row': '$space$8' },
      lg: { fontSize: '$md', '--_menu-row': '$space$10' },
    },
  },
  defaultVariants: { size: 'md' },
})

/** The client half of `Menu.Root`. */
export function MenuRoot(props: Base.Root.Props): ReactNode {
  return (
    <AutoDirection>
      <OuterLook value={null}>
        <Base.Root {...props} />
      </OuterLook>
    </AutoDirection>
  )
}

/** The client half of `Menu.Content`. */
export function MenuPopup(props: Look & PlacementProps): ReactNode {
  const outer = useContext(OuterLook)
  // A submenu's first row lines up with the row that opened it.
  const usual: PlacementProps = outer ? { sideOffset: 2, alignOffset: -5 } : {}
  const [{ align = 'start', ...placement }, rest] = splitPlacement({ ...usual, ...props })
  const look = { color: props.color ?? outer?.color, size: props.size ?? outer?.size }
  return (
    <Anchored {...placement} align={align} portal={Base.Portal} positioner={Base.Positioner}>
      <OuterLook value={look}>
        <Popup {...rest} {...look} />
      </OuterLook>
    </Anchored>
  )
}
