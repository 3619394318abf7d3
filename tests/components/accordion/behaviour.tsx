import { screen, waitFor } from '@testing-library/react'
import { Accordion, Tabs } from 'huetype'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed, styleOf } from '../../render.js'
import { gone } from '../_popup/popups.js'
import { emulate, LONG, narrowAndZoomed } from '../conditions.js'

const NAMES = ['One', 'Two', 'Three']

const SampleTabs = ({ names = NAMES, ...props }) => (
  <Tabs.Root defaultValue={names[0]} {...props}>
    <Tabs.List>
      {names.map((name) => (
        <Tabs.Tab key={name} value={name}>
          {name}
        </Tabs.Tab>
      ))}
    </Tabs.List>
    {names.map((name) => (
      <Tabs.Panel key={name} value={name}>
        About {name}
      </Tabs.Panel>
    ))}
  </Tabs.Root>
)

const SampleAccordion = ({ names = NAMES, ...props }) => (
  <Accordion.Root {...props}>
    {names.map((name) => (
      <Accordion.Item key={name} value={name}>
        <Accordion.Trigger level={2}>{name}</Accordion.Trigger>
        <Accordion.Panel>About {name}</Accordion.Panel>
      </Accordion.Item>
    ))}
  </Accordion.Root>
)

test('a heading opens its section by keyboard, and closes the one before', async () => {
  const onValueChange = vi.fn<() => void>()
  renderThemed(<SampleAccordion defaultValue={['One']} onValueChange={onValueChange} />)
  expect(screen.getAllByRole('heading', { level: 2 })).toHaveLength(3)
  await userEvent.keyboard('{Tab}{Tab}{Enter}')
  const trigger = screen.getByRole('button', { name: 'Two', expanded: true })
  expect(styleOf(trigger).outlineWidth).toBe('2px')
  expect(onValueChange).toHaveBeenCalledWith(['Two'], expect.anything())
  await gone('About One')
  const panel = screen.getByRole('region', { name: 'Two' })
  await waitFor(() => expect(panel.clientHeight).toBe(panel.scrollHeight))
})

test('with `multiple`, sections stay open together', async () => {
  renderThemed(<SampleAccordion multiple defaultValue={['One']} />)
  await userEvent.click(screen.getByText('Three'))
  expect(screen.getAllByRole('button', { expanded: true })).toHaveLength(2)
})

test('with reduced motion a panel does not slide', async () => {
  await emulate('prefers-reduced-motion', 'reduce')
  renderThemed(<SampleAccordion defaultValue={['One']} />)
  expect(styleOf(screen.getByRole('region')).transitionDuration).toBe('0s')
})

test('tabs and accordions with long unbroken text fit a narrow, zoomed window', async () => {
  await narrowAndZoomed()
  const names = [LONG, ...NAMES]
  const { container } = renderThemed(
    <>
      <SampleTabs names={names} />
      <SampleTabs names={names} variant="solid" />
      <SampleTabs names={names} orientation="vertical" />
      <SampleAccordion names={names} defaultValue={[LONG]} />
    </>,
  )
  expect(container.scrollWidth).toBe(container.clientWidth)
  const panel = screen.getByRole('region')
  expect(panel.scrollWidth).toBe(panel.clientWidth)
})
