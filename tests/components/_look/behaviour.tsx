import { screen } from '@testing-library/react'
import {
  Alert,
  Avatar,
  Badge,
  Button,
  Card,
  Code,
  Heading,
  Kbd,
  Link,
  Progress,
  Skeleton,
  Spinner,
  Stack,
  Text,
} from 'huetype'
import { expect, test } from 'vitest'
import { renderThemed, styleOf } from '../../render.js'
import { emulate, LONG, narrowAndZoomed } from '../conditions.js'

test('long unbroken text stays inside a narrow column', () => {
  const long = 'W'.repeat(120)
  renderThemed(
    <div data-testid="column" style={{ width: 280 }}>
      <Card>
        <Heading>{long}</Heading>
        <Stack direction="row">
          <Text>{long}</Text>
          <Badge>New</Badge>
        </Stack>
        <Badge>{long}</Badge>
        <Button>{long}</Button>
      </Card>
    </div>,
  )
  expect(screen.getByTestId('column').scrollWidth).toBe(280)
})

test('long unbroken text fits a narrow, zoomed window', async () => {
  await narrowAndZoomed()
  const { container } = renderThemed(
    <>
      <Link href="#a">{LONG}</Link> <Code>{LONG}</Code> <Kbd>{LONG}</Kbd>
      <Code as="pre">{LONG}</Code>
      <Avatar name={LONG} />
    </>,
  )
  expect(container.scrollWidth).toBe(container.clientWidth)
})

const waiting = (
  <>
    <Spinner />
    <Progress />
    <Skeleton />
  </>
)

test('reduced motion stops the spinner, the bar and the skeleton', async () => {
  renderThemed(waiting)
  expect(document.getAnimations()).toHaveLength(3)
  await emulate('prefers-reduced-motion', 'reduce')
  expect(document.getAnimations()).toHaveLength(0)
})

test('in forced colours a spinner, a bar and a skeleton can still be made out', async () => {
  await emulate('forced-colors', 'active')
  renderThemed(waiting)
  const [spinner, bar, skeleton] = ['spinner', 'progress', 'skeleton'].map((name) =>
    styleOf(document.querySelector(`.ht-${name}`)),
  )
  expect(spinner.borderRightColor).not.toBe(spinner.borderTopColor)
  expect(bar.borderTopWidth).toBe('1px')
  expect(bar.backgroundImage).toContain('gradient')
  expect(skeleton.backgroundColor).not.toBe(bar.backgroundColor)
})

test('a message with long unbroken text fits a narrow, zoomed window', async () => {
  await narrowAndZoomed()
  const { container } = renderThemed(
    <>
      <Alert title={LONG}>{LONG}</Alert>
      <Skeleton>{LONG}</Skeleton>
      <Skeleton width="40rem" />
      <Progress />
    </>,
  )
  expect(container.scrollWidth).toBe(container.clientWidth)
})
