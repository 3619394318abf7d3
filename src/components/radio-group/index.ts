import type { ReactNode } from 'react'
import { part } from '../../style/part.js'
import type { CheckedCss } from '../../style/types/check-css.js'
import type { StyleProps } from '../../style/types/component.js'
import type { Css } from '../../style/types/css.js'
import { checkSizes } from '../_form/check-styles.js'
import type { ItemValue } from '../_list/items.js'
import { RadioGroupRoot } from './client.js'
import type { RadioGroupProps } from './props.js'

export type * from './props.js'

/** One choice among a few, as native radios. The value's type is inferred from `items`. */
export const RadioGroup = /* @__PURE__ */ part(
  'radio-group',
  RadioGroupRoot,
  {
    display: 'flex',
    flexDirection: 'column',
    gap: '$2 $5',
    minWidth: 0,
    '&[aria-orientation=horizontal]': { flexFlow: 'row wrap' },
    ...checkSizes,
  },
  { color: '$primary' },
) as <const Value extends ItemValue, const Given = never, const C extends CheckedCss<C> = Css>(
  props: RadioGroupProps<Value, Given> & StyleProps<C>,
) => ReactNode
