'use client'
import { useState, type ReactNode } from 'react'
import { Steps } from './parts.js'
import type { PaginationProps, StepsProps } from './props.js'

type Props = StepsProps & Pick<PaginationProps, 'defaultPage' | 'onPageChange'>

/** The pages as buttons. One that leads nowhere is not `disabled`, so that it keeps the focus. */
export function PageButtons({ defaultPage, onPageChange, ...props }: Props): ReactNode {
  const [own, setOwn] = useState(defaultPage)
  const asked = props.page ?? own ?? 1
  const turnTo = (page: number): void => {
    setOwn(page)
    if (page !== asked) onPageChange?.(page)
  }
  return (
    <Steps
      {...props}
      page={asked}
      leadTo={(page) => ({
        type: 'button',
        ...(page ? { onClick: () => turnTo(page) } : { 'aria-disabled': true }),
      })}
    />
  )
}
