import { createElement, type ElementType, type ReactNode } from 'react'
import type { Props } from '../../style/component.js'
import { part } from '../../style/part.js'
import type { CssComponent } from '../../style/types/component.js'
import { Named } from '../_element/labels.js'
import { ink, MUTED } from '../_look/colors.js'
import { FORCED_COLORS, printed, unsqueezed } from '../_look/styles.js'
import { PageButtons } from './client.js'
import { Steps } from './parts.js'
import type { PaginationProps } from './props.js'

export type { PaginationProps } from './props.js'

/** Links are made here, with no hook, so that a Server Component can give `href` a function. */
function renderPagination(target: ElementType, props: Props): ReactNode {
  const { count, page, siblings, color, variant, size, disabled, ...more } =
    props as unknown as PaginationProps
  const { defaultPage, onPageChange, href, linkAs = 'a', ...nav } = more
  const steps = { count, page, siblings, color, variant, size, disabled }
  const linkTo = (to: number | null, rel?: string): object =>
    to
      ? {
          as: linkAs,
          rel,
          href: typeof href === 'string' ? href.replaceAll('{page}', `${to}`) : href!(to),
        }
      : { as: 'a', role: 'link', 'aria-disabled': true }
  return createElement(
    Named,
    { ...nav, as: target, label: ['pagination', 'Pagination'] },
    href ? (
      <Steps {...steps} page={page ?? defaultPage} leadTo={linkTo} />
    ) : (
      <PageButtons {...steps} {...{ defaultPage, onPageChange }} />
    ),
  )
}

/** The pages of a long list, as buttons, or with `href` as links. */
export const Pagination: CssComponent<PaginationProps> = /* @__PURE__ */ part(
  'pagination',
  'nav',
  {
    ...unsqueezed,
    fontVariantNumeric: 'tabular-nums',
    '& > ul': {
      display: 'flex',
      flexWrap: 'wrap',
      gap: 2,
      margin: 0,
      padding: 0,
      listStyle: 'none',
    },
    '& li': { display: 'grid', minWidth: 'var(--_page-side)', margin: 0 },
    '& li > .ht-button': { paddingInline: '$2', fontVariantNumeric: 'inherit' },
    '& [data-arrow] > .ht-button': { paddingInline: 0 },
    '& [data-gap]': { placeItems: 'center', color: /* @__PURE__ */ ink(MUTED) },
    '& [data-arrow=prev]:dir(ltr) svg,& [data-arrow=next]:dir(rtl) svg': { scale: '-1 1' },
    '& [data-name]': {
      position: 'absolute',
      width: 1,
      height: 1,
      overflow: 'hidden',
      clipPath: 'inset(50%)',
    },
    '& [aria-current]': printed,
    [FORCED_COLORS]: { '& li > .ht-button:not([aria-current])': { borderColor: 'Canvas' } },
    variants: {
      variant: { solid: {}, soft: {}, outline: {}, ghost: {} },
      size: {
        sm: { '--_page-side': '$space$7' },
        md: { '--_page-side': '$space$9' },
        lg: { '--_page-side': '$space$11' },
      },
    },
    defaultVariants: { variant: 'solid', size: 'md' },
  },
  { passes: ['color', 'variant', 'size'], render: renderPagination },
) as never
