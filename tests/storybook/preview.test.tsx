import { render, screen } from '@testing-library/react'
import { Card, defaultTheme, defineComponents } from 'huetype'
import { huetypePreview } from 'huetype/storybook'
import { expect, test } from 'vitest'
import { orchard } from '../../.storybook/orchard.js'
import { styleOf } from '../render.js'

const components = defineComponents({ Card: { padding: 3 } })
const preview = huetypePreview({ themes: { orchard, stock: defaultTheme }, components })
const Story = () => <Card>Story</Card>
const story = (globals, viewMode = 'story') =>
  preview.decorators[0](Story, { globals: { ...preview.initialGlobals, ...globals }, viewMode })
const shown = () => styleOf(screen.getByText('Story'))

test('the toolbar lists each theme and each of their modes', () => {
  const values = (name) => preview.globalTypes[name].toolbar.items.map(({ value }) => value)
  expect(values('theme')).toEqual(['orchard', 'stock', 'Studio'])
  expect(values('mode')).toEqual(['light', 'dark', 'contrast', 'system'])
})

test('a story has the look, and follows theme, mode and direction, whatever mode is saved', () => {
  localStorage.setItem('huetype-mode', 'dark')
  const { rerender } = render(story({}))
  expect(shown()).toMatchObject({ backgroundColor: 'rgb(248, 244, 234)', padding: '3px' })
  rerender(story({ mode: 'dark', direction: 'rtl' }))
  expect(shown()).toMatchObject({ backgroundColor: 'rgb(20, 32, 26)', direction: 'rtl' })
  rerender(story({ theme: 'stock', mode: 'contrast' }))
  expect(shown()).toMatchObject({ backgroundColor: 'rgb(249, 249, 250)', direction: 'ltr' })
})

test('on a docs page only the story’s canvas changes', () => {
  const { container } = render(
    <div className="docs-story">{story({ mode: 'dark', direction: 'rtl' }, 'docs')}</div>,
  )
  expect(shown()).toMatchObject({ backgroundColor: 'rgb(20, 32, 26)', direction: 'rtl' })
  expect(container.firstChild).toHaveStyle({ backgroundColor: '#0b130e' })
  expect(styleOf(document.body)).toMatchObject({ colorScheme: 'light', direction: 'ltr' })
})

test.each([
  [{ themes: {} }, 'themes is empty'],
  [{ themes: { acme: { colors: {} } } }, 'themes.acme is not a theme'],
  [{ themes: { Studio: orchard } }, 'Rename yours'],
  [{ mode: 'dusk' }, 'no theme has the mode "dusk"'],
])('wrong options are refused with the cause: %#', (options, message) => {
  expect(() => huetypePreview(options)).toThrow(message)
})
