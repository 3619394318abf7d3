'use client'
import { Chip, Picker } from '@acme/ui'
import { useState } from 'react'

export function Sizes() {
  const [size, setSize] = useState<'Small' | 'Large'>('Small')
  return (
    <>
      <Picker aria-label="Size" items={['Small', 'Large']} value={size} onValueChange={setSize} />
      <Chip id="size" color="$ink-700" solid={size === 'Large'}>
        {size}
      </Chip>
    </>
  )
}
