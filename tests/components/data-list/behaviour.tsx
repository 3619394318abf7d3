import { screen } from '@testing-library/react'
import { DataList } from 'huetype'
import { expect, test } from 'vitest'
import { renderThemed } from '../../render.js'
import { LONG } from '../conditions.js'

test.each([
  ['horizontal', true],
  ['vertical', false],
])('%s, its values line up and long text fits', (orientation, isBeside) => {
  renderThemed(
    <DataList.Root orientation={orientation as never} css={{ width: 300 }}>
      {['Plan', LONG].map((text) => (
        <DataList.Item key={text}>
          <DataList.Label>{text}</DataList.Label>
          <DataList.Value>{text}</DataList.Value>
          <DataList.Value>Second</DataList.Value>
        </DataList.Item>
      ))}
    </DataList.Root>,
  )
  const starts = [...new Set(screen.getAllByRole('definition').map((each) => each.offsetLeft))]
  expect(starts.map((start) => start > screen.getAllByRole('term')[0].offsetLeft)).toEqual([
    isBeside,
  ])
  expect(document.querySelector('dl')!.scrollWidth).toBe(300)
})
