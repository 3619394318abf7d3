import { Meter as Base } from '@base-ui/react/meter'
import type { ReactNode } from 'react'
import { part } from '../../style/part.js'
import type { CssComponent } from '../../style/types/component.js'
import type { ElementProps } from '../_form/props.js'
import { ink, MUTED } from '../_look/colors.js'
import type { ColorProp, SizeProp } from '../_look/props.js'
import { FORCED_COLORS, printed, REDUCED_MOTION } from '../_look/styles.js'

/** The props of `Meter`: a `div`'s, and these. */
export interface MeterProps extends ColorProp, SizeProp<'Meter'>, ElementProps<'div', 'children'> {
  /** The amount. Outside the range, it shows as the nearer end. */
  value: number
  /** @default 0 */
  min?: number | undefined
  /** @default 100 */
  max?: number | undefined
  /** Names it, above the bar and opposite the value. Without it, give an `aria-label`. */
  label?: ReactNode
  /** The value in your words, such as `'3 of 5 seats'`. Without it, a percentage. */
  valueText?: string | undefined
  /** Shows the value itself in place of a percentage: `{ style: 'unit', unit: 'gigabyte' }`. */
  format?: Intl.NumberFormatOptions | undefined
  /** The locale in which it is shown. Without it, that of the server, or else the browser's. */
  locale?: Intl.LocalesArgument
}

/** An amount within a known range, such as storage used. For work under way, use `Progress`. */
export const Meter: CssComponent<MeterProps> = /* @__PURE__ */ part(
  'meter',
  Base.Root,
  {
    tone: '$primary',
    position: 'relative',
    display: 'grid',
    gridTemplateColumns: 'minmax(0,1fr) fit-content(60%)',
    alignContent: 'start',
    alignItems: 'end',
    gap: '$2 $3',
    boxSizing: 'border-box',
    width: '100%',
    minWidth: 0,
    lineHeight: '$tight',
    overflowWrap: 'anywhere',
    '& > [data-label]': { fontWeight: '$medium' },
    '& > [data-value]': {
      color: /* @__PURE__ */ ink(MUTED),
      fontVariantNumeric: 'tabular-nums',
    },
    '& > [data-track]': {
      gridColumn: '1/-1',
      height: 'var(--_meter-height)',
      borderRadius: '$full',
      backgroundColor: '$muted/9',
      boxShadow: 'inset 0 0 0 1px $muted/10',
      ...printed,
      [FORCED_COLORS]: { outline: '1px solid' },
    },
    '& > [data-track] > *': {
      borderRadius: 'inherit',
      backgroundColor: '$tone$fill',
      // The edge shows even where the colour does not.
      color: '$tone$edge',
      boxShadow: 'inset 0 0 0 1px',
      transition: 'width $normal',
      [REDUCED_MOTION]: { transition: 'none' },
      [FORCED_COLORS]: { forcedColorAdjust: 'none', background: 'Highlight', color: 'Highlight' },
    },
    variants: {
      size: {
        sm: { fontSize: '$xs', '--_meter-height': '$space$1' },
        md: { fontSize: '$sm', '--_meter-height': '$space$2' },
        lg: { fontSize: '$md', '--_meter-height': '$space$3' },
      },
    },
    defaultVariants: { size: 'md' },
  },
  {
    // A server and a browser may write a number in different locales.
    render: (Root, { label, valueText, ...props }) => (
      <Root
        suppressHydrationWarning
        {...(!!valueText && { 'aria-valuetext': valueText })}
        {...props}
      >
        {!!label && <Base.Label data-label="">{label as ReactNode}</Base.Label>}
        {!!label &&
          (valueText ? (
            <span aria-hidden data-value="">
              {valueText as string}
            </span>
          ) : (
            <Base.Value suppressHydrationWarning data-value="" />
          ))}
        <Base.Track data-track="">
          <Base.Indicator />
        </Base.Track>
      </Root>
    ),
  },
) as never
