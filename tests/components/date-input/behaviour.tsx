import { DateInput } from 'huetype'
import { expect, test } from 'vitest'
import { renderThemed } from '../../render.js'

test.each(['date', 'time', 'datetime-local'] as const)(
  'as %s, it is as tall as a button at each size',
  (type) => {
    renderThemed(
      (['sm', 'md', 'lg'] as const).map((size) => <DateInput key={size} {...{ type, size }} />),
    )
    const inputs = document.querySelectorAll<HTMLElement>(`[type=${type}]`)
    expect([...inputs].map((input) => input.offsetHeight)).toEqual([28, 36, 44])
  },
)
