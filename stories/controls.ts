import type { ArgTypes } from '@storybook/react-vite'
import { defaultTheme } from 'huetype'
import { themes } from '../.storybook/themes.js'

type Row = ArgTypes[string]

const row = (description: string, type: string, initial: string | undefined, more: Row): Row => ({
  description,
  table: { type: { summary: type }, ...(initial && { defaultValue: { summary: initial } }) },
  ...more,
})

/** A prop that takes one of a few values. */
export const choice = (description: string, options: readonly string[], initial?: string): Row =>
  row(description, options.map((each) => `'${each}'`).join(' | '), initial && `'${initial}'`, {
    options,
    control: options.length > 4 ? 'select' : 'inline-radio',
  })

const tokens = (description: string, type: string, scale: object, initial?: string): Row =>
  row(description, type, initial && `'${initial}'`, {
    options: Object.keys(scale).map((name) => `$${name}`),
    control: 'select',
  })

/** The colours of every theme in the toolbar. The picker shows those of the present one. */
const COLORS: object = Object.assign({}, ...Object.values(themes).map(({ colors }) => colors))

export const color = (
  initial?: string,
  description = 'Any colour token; every state is derived from it.',
): Row => tokens(description, 'ColorToken', COLORS, initial)

export const space = (description: string, initial?: string): Row =>
  tokens(description, 'SpaceToken', defaultTheme.space, initial)

export const weight = (initial?: string): Row =>
  tokens('The weight of the text.', 'FontWeightToken', defaultTheme.fontWeights, initial)

export const VARIANTS = ['solid', 'soft', 'outline', 'ghost'] as const

export const variant = (initial?: string, options: string[] = [...VARIANTS]): Row =>
  choice('How strongly the colour shows.', options, initial)

export const size = (initial = 'md', options = ['sm', 'md', 'lg']): Row =>
  choice('One size, or one for each breakpoint.', options, initial)

export const flag = (description: string, initial = false): Row =>
  row(description, 'boolean', `${initial}`, { control: 'boolean' })

export const text = (description: string, type = 'string', initial?: string): Row =>
  row(description, type, initial, { control: 'text' })

export const number = (description: string, initial?: number): Row =>
  row(description, 'number', initial?.toString(), { control: 'number' })

export const data = (description: string, type: string): Row =>
  row(description, type, undefined, { control: 'object' })

/** A prop that is listed in the table but has no control: a handler, an element, a part's prop. */
export const listed = (description: string, type: string, initial?: string): Row =>
  row(description, type, initial, { control: false })

/** The rows that every component has. */
export const restyling = {
  css: data('Styles for this one element, with tokens.', 'Css'),
  className: listed('Your own classes, which beat every other style.', 'string'),
}

export const as = (initial: string): Row =>
  listed('The tag or component to render.', 'ElementType', `'${initial}'`)
