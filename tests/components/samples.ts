// Gathers the `samples.tsx` of every component, for the suites that hold for all of a kind.
import { screen } from '@testing-library/react'
import { userEvent } from 'vitest/browser'

const modules = Object.values(import.meta.glob('./*/samples.tsx', { eager: true }))
const all = (kind) => modules.flatMap((module) => module[kind] ?? [])

/**
 * Every component and part that renders an element.
 * - `name`: its stable class, less `ht-`.
 * - `props` and `around(element)`: its smallest working setting, opened if it is a popup. Give
 *   text as `children` where it takes any.
 * - `styling`: the styling props that it takes, with values other than the defaults.
 * - `inner`: a selector, where `ref` and attributes go to an element inside the root.
 */
export const PARTS = all('parts').map((part) => ({
  props: {},
  styling: {},
  around: (element) => element,
  ...part,
}))

/**
 * Every form control, and how to use it: `edit` takes it from the value `first` to `second`, at
 * which `shows` gives the two values of `shown` and a form has the two of `submitted`. `stops` counts
 * its tab stops, `find` gives one that has no `role`, `box` selects what shows that it is invalid,
 * and `room` is the least width of each input.
 */
export const CONTROLS = all('controls').map((control) => ({
  props: {},
  stops: 1,
  room: 100,
  find: () => screen.getByRole(control.role),
  names: ['value', 'defaultValue', 'onValueChange'],
  submitted: [control.first, control.second].map((value) => [value].flat().map(String)),
  ...control,
}))

/**
 * Every popup. `Sample` shows `text` once `open` is done to its trigger, which says `label`. It
 * spreads `trigger` and `content` on those parts, and the rest on its root. `hasButton` is false
 * where the trigger is not a `Button`.
 */
export const POPUPS = all('popups').map((popup) => ({
  trigger: () => screen.getByText('Open'),
  open: (element) => userEvent.click(element),
  hasButton: true,
  ...popup,
}))

/** Every control with a list in a popup. `Sample` has the item `Inside`, and spreads `content`. */
export const LISTS = all('lists').map((list) => ({
  trigger: () => screen.getByRole('combobox'),
  open: (element) => userEvent.click(element),
  ...list,
}))
