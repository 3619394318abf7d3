import { staysInPlace } from '../tokens/css-text.js'
import { fieldsOf, isObject } from '../tokens/entries.js'
import type { ThemeProblem } from '../tokens/theme-error.js'

/** The variants that an element shows in its attributes, and so the only ones that CSS can see. */
const SHOWN = ['variant', 'size']

/** Each key and each value in a style object that would not stay in its place in a sheet. */
const escapesIn = (path: string, styles: unknown): ThemeProblem[] =>
  fieldsOf(styles).flatMap(([key, value]) => {
    const at = `${path}.${key}`
    const text = typeof value === 'string' ? value.replace(/;\s*$/, '') : ''
    // Text for `content` is put in quotes.
    const isSafe = staysInPlace(key) && (key === 'content' || staysInPlace(text))
    return isSafe ? escapesIn(at, value) : { path: at, message: 'Not one CSS value or selector.' }
  })

/** What is wrong with one component's look. */
export function lookProblems(name: string, look: unknown): ThemeProblem[] {
  const problems = escapesIn(name, look)
  const expect = (isRight: boolean, path: string, message: string): void => {
    if (!isRight) problems.push({ path: name + path, message })
  }
  const checkChoice = (path: string, variant: string, value: unknown): void => {
    expect(SHOWN.includes(variant), path, 'Expected variant or size. Add other props with styled.')
    expect(/^[\w.-]+$/.test(value as string), path, 'Illegal value. Expected A-Za-z0-9_.- only.')
  }

  expect(look === undefined || isObject(look), '', 'Expected a style object.')
  if (!isObject(look)) return problems
  expect(!look.defaultVariants, '.defaultVariants', 'A look cannot set defaults. Use styled.')
  for (const [variant, values] of fieldsOf(look.variants)) {
    expect(isObject(values), `.variants.${variant}`, 'Expected styles by value.')
    for (const [value, styles] of fieldsOf(values)) {
      const path = `.variants.${variant}.${value}`
      checkChoice(path, variant, value)
      expect(isObject(styles), path, 'Expected a style object.')
    }
  }
  const { compoundVariants = [] } = look
  expect(Array.isArray(compoundVariants), '.compoundVariants', 'Expected an array.')
  for (const [index, compound] of fieldsOf(compoundVariants)) {
    const path = `.compoundVariants.${index}`
    expect(isObject(compound), path, 'Expected an object.')
    for (const [variant, value] of fieldsOf(compound)) {
      if (variant !== 'css') checkChoice(`${path}.${variant}`, variant, value)
    }
  }
  return problems
}
