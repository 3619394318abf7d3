import { part } from '../../style/part.js'
import type { CssComponent } from '../../style/types/component.js'
import { Input, type InputProps } from '../input/index.js'

/** The props of `DateInput`: those of `Input`, less `start` and `end`. */
export interface DateInputProps extends Omit<InputProps, 'type' | 'start' | 'end' | 'placeholder'> {
  /**
   * What is asked for. Firefox and Safari on a desktop show `month` and `week` as plain text.
   * @default 'date'
   */
  type?: 'date' | 'time' | 'datetime-local' | 'month' | 'week' | undefined
}

/** The native input for a date or a time, with the browser's picker. Its value is ISO text. */
export const DateInput: CssComponent<DateInputProps> = /* @__PURE__ */ part(
  'date-input',
  'input',
  {
    fontVariantNumeric: 'tabular-nums',
    // In a block, WebKit sets the text at the top. In a flex box, Chromium sets the button beside it.
    display: 'inline-grid',
    gridTemplateColumns: 'minmax(0,1fr)',
    alignItems: 'center',
    // iOS would centre the text, and ignore the width and the height.
    appearance: 'none',
    '&::-webkit-date-and-time-value': { margin: 0, textAlign: 'start' },
    '&::-webkit-datetime-edit,&::-webkit-datetime-edit-fields-wrapper': { padding: 0 },
    '&::-webkit-calendar-picker-indicator': {
      marginInlineEnd: '-.2em',
      opacity: 0.7,
      cursor: 'pointer',
    },
    // The input itself does not match `:focus-visible` while its picker's button has the focus.
    '&:focus-within': { outline: '2px solid $tone$edge', outlineOffset: -1 },
  },
  {
    passes: ['color', 'variant', 'size'],
    render: (_, { type = 'date', ...props }) => (
      <Input {...(props as InputProps)} type={type as string} />
    ),
  },
) as never
