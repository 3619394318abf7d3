import type { ElementType } from 'react'
import type { ElementProps } from '../_form/props.js'
import type { ColorProp, SizeProp } from '../_look/props.js'
import type { ButtonProps } from '../button/index.js'

declare module '../../theme/labels.js' {
  interface Labels {
    /**
     * What a screen reader calls `Pagination`.
     * @default 'Pagination'
     */
    pagination?: string | undefined
    /**
     * Its first arrow.
     * @default 'Previous page'
     */
    previousPage?: string | undefined
    /**
     * Its last arrow.
     * @default 'Next page'
     */
    nextPage?: string | undefined
  }
}

/** The props of `Pagination`: a `nav`'s, and these. */
export interface PaginationProps
  extends ColorProp, SizeProp<'Button'>, ElementProps<'nav', 'children'> {
  /** How many pages there are, rounded up: `total / perPage` will do. */
  count: number
  /** The open page, from 1, when you hold it yourself. Out of range, it shows as the nearer end. */
  page?: number | undefined
  /**
   * The page that is open at first.
   * @default 1
   */
  defaultPage?: number | undefined
  /** Called with the page whose button was pressed. Links do not call it. */
  onPageChange?: ((page: number) => void) | undefined
  /** Makes the pages links: an address with `{page}` in it, or a function that gives one. */
  href?: `${string}{page}${string}` | ((page: number) => string) | undefined
  /**
   * What those links are: a router's link that takes `href`.
   * @default 'a'
   */
  linkAs?: ElementType<{ href: string }> | undefined
  /**
   * How many pages show on each side of the open one.
   * @default 1
   */
  siblings?: number | undefined
  /**
   * How the open page shows its colour.
   * @default 'solid'
   */
  variant?: ButtonProps['variant']
  /** Blocks every page and both arrows. */
  disabled?: boolean | undefined
}

/** What the buttons or links are drawn from. */
export type StepsProps = Pick<
  PaginationProps,
  'count' | 'page' | 'siblings' | 'color' | 'variant' | 'size' | 'disabled'
>
