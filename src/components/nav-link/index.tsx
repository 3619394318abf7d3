import type { ReactNode } from 'react'
import type { Responsive } from '../../style/breakpoints.js'
import { part } from '../../style/part.js'
import type { Added } from '../../style/types/check-looks.js'
import type { StyledComponent } from '../../style/types/component.js'
import { ink, MUTED } from '../_look/colors.js'
import type { ColorProp, SizeProp } from '../_look/props.js'
import { controlSizes, dimmed, fills, focusRing, FORCED_COLORS } from '../_look/styles.js'
import { printed, unsqueezed } from '../_look/styles.js'
import { renderButton } from '../button/render.js'

/** The props that `NavLink` adds to an `a`'s. */
export interface NavLinkProps extends ColorProp, SizeProp<'NavLink'> {
  /** Marks the link to this page. A router's link that sets `aria-current` itself needs none. */
  current?: boolean | undefined
  /**
   * How the current link shows its colour.
   * @default 'soft'
   */
  variant?: Responsive<'soft' | 'solid' | Added<'NavLink', 'variant'>> | undefined
  /** An icon before the text. */
  start?: ReactNode
  /** A count or a badge at the far end. */
  end?: ReactNode
  /** Keeps the link from being followed. */
  disabled?: boolean | undefined
}

const CURRENT = '&[aria-current]:not([aria-current=false])'

const side = (name: string, content: unknown): ReactNode =>
  (!!content || content === 0) && <span data-side={name}>{content as ReactNode}</span>

/** A link in a side bar or a header, which shows when its page is open. `as` takes a router's link. */
export const NavLink: StyledComponent<'a', NavLinkProps> = /* @__PURE__ */ part(
  'nav-link',
  'a',
  {
    tone: '$primary',
    position: 'relative',
    display: 'flex',
    alignItems: 'center',
    gap: '.7em',
    boxSizing: 'border-box',
    ...unsqueezed,
    margin: 0,
    paddingBlock: '$1',
    border: '1px solid transparent',
    borderRadius: '$md',
    backgroundColor: 'transparent',
    color: /* @__PURE__ */ ink(MUTED),
    fontFamily: '$sans',
    fontWeight: '$medium',
    lineHeight: '$tight',
    textAlign: 'start',
    textDecoration: 'none',
    overflowWrap: 'anywhere',
    cursor: 'pointer',
    '&:where(:hover:not(:disabled,[aria-disabled=true]))': {
      backgroundColor: 'color-mix(in srgb,$background,$text 7%)',
      color: '$text',
    },
    '&:focus-visible': { ...focusRing, outlineOffset: 1, zIndex: 1 },
    '&:disabled,&[aria-disabled=true]': dimmed,
    '& > svg': { flex: 'none' },
    '& > [data-side]': { display: 'flex', flex: 'none', alignItems: 'center' },
    '& > [data-side=end]': { marginInlineStart: 'auto', fontVariantNumeric: 'tabular-nums' },
    [CURRENT]: printed,
    [FORCED_COLORS]: {
      borderColor: 'Canvas',
      [`${CURRENT}[data-size]`]: { borderColor: 'Highlight', textDecoration: 'underline' },
    },
    variants: {
      variant: { soft: { [CURRENT]: fills.soft }, solid: { [CURRENT]: fills.solid } },
      size: controlSizes,
    },
    defaultVariants: { variant: 'soft', size: 'md' },
  },
  {
    render(target, { current, start, end, ...props }) {
      if (current) props['aria-current'] ??= 'page'
      // React Router's link has an `end` of its own, which is a boolean.
      if (end === true && typeof target !== 'string') props.end = end
      const [before, after] = [side('start', start), end !== true && side('end', end)]
      if (before || after) {
        props.children = (
          <>
            {before}
            <span>{props.children as ReactNode}</span>
            {after}
          </>
        )
      }
      return renderButton(target, props)
    },
  },
)
