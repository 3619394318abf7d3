import type { Responsive } from '../../style/breakpoints.js'
import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'
import { ink, MUTED } from '../_look/colors.js'
import type { SizeProp } from '../_look/props.js'
import { typographyVariants, type TypographyProps } from '../_look/typography.js'

/** The props that `DataList.Root` adds to a `dl`'s. */
export interface RootProps extends SizeProp<'DataList.Root'> {
  /**
   * `horizontal` sets each label beside its value, and `vertical` above it.
   * @default 'horizontal'
   */
  orientation?: Responsive<'horizontal' | 'vertical'> | undefined
}

/** Labels and their values, as a `dl`. */
export const Root: StyledComponent<'dl', RootProps> = /* @__PURE__ */ part('data-list', 'dl', {
  display: 'grid',
  alignContent: 'start',
  minWidth: 0,
  margin: 0,
  lineHeight: '$normal',
  overflowWrap: 'anywhere',
  variants: {
    orientation: {
      horizontal: { gridTemplateColumns: 'fit-content(40%) minmax(0,1fr)' },
      vertical: { gridTemplateColumns: 'minmax(0,1fr)' },
    },
    size: {
      sm: { gap: '$2 $6', fontSize: '$xs' },
      md: { gap: '$3 $8', fontSize: '$sm' },
      lg: { gap: '$4 $10', fontSize: '$md' },
    },
  },
  defaultVariants: { orientation: 'horizontal', size: 'md' },
})

/** One label, and one value or several. */
export const Item: StyledComponent<'div'> = /* @__PURE__ */ part('data-list-item', 'div', {
  display: 'grid',
  gridColumn: '1/-1',
  gridTemplateColumns: 'subgrid',
  alignItems: 'baseline',
  rowGap: 2,
})

/** The props that `DataList.Label` and `DataList.Value` add to their element's. */
export interface TextProps extends Pick<TypographyProps, 'color'> {}

/** What the value is of, in `$muted` by default. */
export const Label: StyledComponent<'dt', TextProps> = /* @__PURE__ */ part(
  'data-list-label',
  'dt',
  {
    tone: null,
    gridColumn: '1',
    color: /* @__PURE__ */ ink(MUTED),
    fontWeight: 'inherit',
    variants: { color: typographyVariants.color },
  },
)

/** The value: text, a link, a badge. */
export const Value: StyledComponent<'dd', TextProps> = /* @__PURE__ */ part(
  'data-list-value',
  'dd',
  { tone: null, gridColumn: '-2', margin: 0, variants: { color: typographyVariants.color } },
)
