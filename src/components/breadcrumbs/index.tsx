import { createElement, type ReactNode } from 'react'
import { part } from '../../style/part.js'
import type { CssComponent, StyledComponent } from '../../style/types/component.js'
import { Named } from '../_element/labels.js'
import type { ElementProps } from '../_form/props.js'
import { ink, MUTED } from '../_look/colors.js'
import type { ColorProp, SizeProp } from '../_look/props.js'

declare module '../../theme/labels.js' {
  interface Labels {
    /**
     * What a screen reader calls `Breadcrumbs`.
     * @default 'Breadcrumbs'
     */
    breadcrumbs?: string | undefined
  }
}

/** The props of `Breadcrumbs.Root`. `color` is that of its links, which are `$muted` without it. */
export interface RootProps extends ColorProp, SizeProp<'Breadcrumbs.Root'>, ElementProps<'nav'> {
  /**
   * The sign between two items.
   * @default 'chevron'
   */
  separator?: 'chevron' | 'slash' | undefined
}

// The signs are drawn with borders, so that no screen reader says them.
const SIGN = '& > ol > li:not(:last-child)::after'

/** The way from the top of a site to this page, as a named `nav` that wraps. */
export const Root: CssComponent<RootProps> = /* @__PURE__ */ part(
  'breadcrumbs',
  'nav',
  {
    tone: null,
    minWidth: 0,
    color: /* @__PURE__ */ ink(MUTED),
    fontFamily: '$sans',
    lineHeight: '$normal',
    '& > ol': { display: 'flex', flexWrap: 'wrap', margin: 0, padding: 0, listStyle: 'none' },
    '& > ol > li': { display: 'flex', alignItems: 'center', minWidth: 0, margin: 0 },
    '& > ol > li:has(> [hidden])': { display: 'none' },
    [SIGN]: {
      content: '""',
      flex: 'none',
      boxSizing: 'border-box',
      border: '0 solid',
      borderInlineEndWidth: 1.5,
      opacity: 0.6,
    },
    '&:dir(rtl) > ol > li::after': { '--_crumb-turn': '-1' },
    variants: {
      color: () => ({ color: ink('$tone$text') }),
      separator: {
        chevron: {
          [SIGN]: {
            width: '.42em',
            height: '.42em',
            marginInline: '.55em .75em',
            borderTopWidth: 1.5,
            rotate: 'calc(45deg*var(--_crumb-turn,1))',
          },
        },
        slash: {
          [SIGN]: {
            height: '1em',
            marginInline: '.8em',
            rotate: 'calc(18deg*var(--_crumb-turn,1))',
          },
        },
      },
      size: { sm: { fontSize: '$xs' }, md: { fontSize: '$sm' }, lg: { fontSize: '$md' } },
    },
    defaultVariants: { separator: 'chevron', size: 'md' },
  },
  {
    render: (as, { children, ...props }) =>
      createElement(
        Named,
        { ...props, as, label: ['breadcrumbs', 'Breadcrumbs'] },
        <ol>{children as ReactNode}</ol>,
      ),
  },
) as never

/** The props that `Breadcrumbs.Item` adds to an `a`'s. */
export interface ItemProps {
  /** Marks the page that is open. It needs no `href`. */
  current?: boolean | undefined
}

/** One step: a link in an `li`. `as` takes a router's link. */
export const Item: StyledComponent<'a', ItemProps> = /* @__PURE__ */ part(
  'breadcrumbs-item',
  'a',
  {
    minWidth: 0,
    margin: 0,
    padding: '2px 0',
    border: 0,
    borderRadius: 'calc($sm/2)',
    background: 'none',
    color: 'inherit',
    font: 'inherit',
    textDecoration: 'none',
    textUnderlineOffset: '.2em',
    overflowWrap: 'anywhere',
    '& > svg': { display: 'inline-block', verticalAlign: '-.15em' },
    '&:is([href],button):hover': { textDecoration: 'underline', cursor: 'pointer' },
    '&:focus-visible': { outline: '2px solid', outlineOffset: 2 },
    '&[aria-current]:not([aria-current=false])': {
      color: /* @__PURE__ */ ink('$text'),
      fontWeight: '$medium',
    },
  },
  {
    render: (Target, { current, ...props }) => (
      <li>
        <Target {...(current && { 'aria-current': 'page' })} {...props} />
      </li>
    ),
  },
)
