import { part } from '../../style/part.js'
import type { CssComponent } from '../../style/types/component.js'
import { OtpFieldRoot } from './client.js'
import type { OtpFieldProps } from './props.js'

export type * from './props.js'

/** A one-time code, with a box for each character. It takes a paste, and a phone's suggestion. */
export const OtpField = /* @__PURE__ */ part(
  'otp-field',
  OtpFieldRoot,
  {
    position: 'relative',
    width: 'fit-content',
    minWidth: 0,
    maxWidth: '100%',
    '& > div': {
      display: 'flex',
      gap: 'min($2,2vw)',
    },
    '& > div > input.ht-input': {
      flex: 'auto',
      width: 'var(--_otp-side)',
      height: 'var(--_otp-side)',
      paddingInline: 0,
      // Never under 16 px, at which iOS would zoom the page.
      fontSize: 'max(16px,var(--_otp-side)*.45)',
      fontWeight: '$medium',
      fontVariantNumeric: 'tabular-nums',
      textAlign: 'center',
      textOverflow: 'clip',
    },
    variants: {
      variant: { outline: {}, soft: {} },
      size: {
        sm: { '--_otp-side': '$space$8' },
        md: { '--_otp-side': '$space$10' },
        lg: { '--_otp-side': '$space$12' },
      },
    },
    defaultVariants: { variant: 'outline', size: 'md' },
  },
  { passes: ['color', 'variant', 'size'] },
) as CssComponent<OtpFieldProps>
