import type { ReactNode } from 'react'
import { CHEVRON_RIGHT, Icon } from '../_look/icon.js'
import { Button } from '../button/index.js'
import { ArrowName } from './arrow-name.js'
import { placeOf, stepsOf } from './pages.js'
import type { StepsProps } from './props.js'

interface Props extends StepsProps {
  /** The props that make a `Button` lead to a page, or with `null` to none. */
  readonly leadTo: (page: number | null, relation?: 'prev' | 'next') => object
}

/** The arrows, and the pages between them. */
export function Steps(props: Props): ReactNode {
  const { count, siblings = 1, color, variant, size, disabled, leadTo } = props
  const { page, last } = placeOf(props.page, count)
  const quiet = { color: '$neutral', variant: 'ghost', size } as const
  const open = { color, variant, size, 'aria-current': 'page' } as const

  const arrow = (relation: 'prev' | 'next', to: number): ReactNode => (
    <li data-arrow={relation}>
      <Button {...quiet} {...leadTo(disabled || to < 1 || to > last ? null : to, relation)}>
        <Icon path={CHEVRON_RIGHT} />
        <ArrowName forward={relation === 'next'} />
      </Button>
    </li>
  )
  return (
    <ul>
      {arrow('prev', page - 1)}
      {stepsOf(page, last, siblings).map((step) =>
        typeof step === 'string' ? (
          <li key={step} aria-hidden data-gap="">
            …
          </li>
        ) : (
          <li key={step}>
            <Button {...(step === page ? open : quiet)} {...leadTo(disabled ? null : step)}>
              {step}
            </Button>
          </li>
        ),
      )}
      {arrow('next', page + 1)}
    </ul>
  )
}
