import { Menu as Base } from '@base-ui/react/menu'
import type { ElementType, ReactNode } from 'react'
import type { Props } from '../../style/component.js'
import type { CssComponent } from '../../style/types/component.js'
import type { ColorToken } from '../../tokens/types/register.js'
import { basePart, inSlot, type BaseProps } from '../_element/base-part.js'
import { enclosed } from '../_element/text.js'
import { MUTED } from '../_look/colors.js'
import { CHECK, CHEVRON_RIGHT, Icon } from '../_look/icon.js'
import { popupItem } from '../_popup/styles.js'

const DOT = 'M8 6.25a1.75 1.75 0 100 3.5 1.75 1.75 0 000-3.5'

interface RowProps {
  /** A colour of its own, such as `$error` for a row that deletes. */
  color?: ColorToken | undefined
  /** A hint at the end of the row, such as `⌘K`. It does not bind the keys. */
  shortcut?: string | undefined
}

/** One row, with `mark` at its end. */
function row<Own>(name: string, base: ElementType, mark?: ReactNode): CssComponent<Own> {
  const render = (target: ElementType, { shortcut, ...props }: Props): ReactNode => {
    const end = (mark || !!shortcut) && (
      <span aria-hidden data-end="">
        {!!shortcut && <span dir="ltr">{shortcut as string}</span>}
        {mark}
      </span>
    )
    const children = (
      <>
        {enclosed(props.children)}
        {end}
      </>
    )
    return inSlot(target, end ? { ...props, children } : props)
  }
  return basePart(
    name,
    base,
    {
      color: 'inherit',
      ...popupItem,
      minHeight: 'var(--_menu-row)',
      '&:where([data-popup-open])': { backgroundColor: '$tone$soft' },
      '& svg': { flex: 'none' },
      '& > [data-end]': {
        display: 'flex',
        flex: 'none',
        alignItems: 'center',
        gap: '$2',
        marginInlineStart: 'auto',
        paddingInlineStart: '$4',
      },
      '&:not([data-highlighted]) > [data-end]': { color: MUTED },
      '&[aria-checked=false] > [data-end] > svg': { visibility: 'hidden' },
      '&[aria-haspopup]:dir(rtl) > [data-end] > svg': { scale: '-1 1' },
      variants: { color: () => ({ color: '$tone$text' }) },
    },
    { render },
  )
}

/** The props of `Menu.Item`. */
export interface ItemProps extends RowProps, BaseProps<typeof Base.Item> {}

/** A command. `onClick` runs for the pointer and the keyboard alike. */
export const Item: CssComponent<ItemProps> = /* @__PURE__ */ row('menu-item', Base.Item)

/** The props of `Menu.LinkItem`. */
export interface LinkItemProps extends RowProps, BaseProps<typeof Base.LinkItem> {}

/** A link: an `a`, or a router's link through `render`. */
export const LinkItem: CssComponent<LinkItemProps> = /* @__PURE__ */ row(
  'menu-link-item',
  Base.LinkItem,
)

/** The props of `Menu.CheckboxItem`. */
export interface CheckboxItemProps extends RowProps, BaseProps<typeof Base.CheckboxItem> {}

/** A setting that is on or off. The menu stays open. */
export const CheckboxItem: CssComponent<CheckboxItemProps> = /* @__PURE__ */ row(
  'menu-checkbox-item',
  Base.CheckboxItem,
  <Icon path={CHECK} />,
)

/** The props of `Menu.RadioItem`. */
export interface RadioItemProps extends RowProps, BaseProps<typeof Base.RadioItem, 'value'> {
  /** What the group's value becomes when this is chosen. */
  value: string
}

/** One choice in a `Menu.RadioGroup`. */
export const RadioItem: CssComponent<RadioItemProps> = /* @__PURE__ */ row(
  'menu-radio-item',
  Base.RadioItem,
  <Icon path={DOT} fill="currentColor" />,
)

/** The props of `Menu.SubmenuTrigger`. */
export interface SubmenuTriggerProps extends RowProps, BaseProps<typeof Base.SubmenuTrigger> {}

/** The row that opens a submenu. */
export const SubmenuTrigger: CssComponent<SubmenuTriggerProps> = /* @__PURE__ */ row(
  'menu-submenu-trigger',
  Base.SubmenuTrigger,
  <Icon path={CHEVRON_RIGHT} />,
)
