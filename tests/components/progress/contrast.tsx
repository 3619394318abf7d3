import { screen } from '@testing-library/react'
import { Progress, Spinner } from 'huetype'
import { expect, test } from 'vitest'
import { seededColors } from '../../contrast/colors.js'
import { edgeProbe, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'

const failuresOf = (probes) => measure(probes, seededColors(60)).failures

test('a spinner, and a bar against its track, show in any colour', () => {
  renderThemed(
    <>
      <Spinner color="$primary" />
      <Progress value={50} />
    </>,
  )
  const bar = screen.getByRole('progressbar')
  // A page cannot read the styles of the bar itself, whose edge is drawn in `color`.
  expect(
    failuresOf([
      edgeProbe('spinner', screen.getByRole('status')),
      edgeProbe('edge of the bar', bar, 'color', bar),
    ]),
  ).toEqual([])
})
