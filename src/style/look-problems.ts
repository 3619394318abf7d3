import { fieldsOf, isObject } from '../tokens/entries.js'
import type { ThemeProblem } from '../tokens/theme-error.js'

/** The variants that an element shows in its attributes, and so the only ones that CSS can see. */
const SHOWN = ['variant', 'size']

/** What is wrong with the shape of one component's look. */
export function lookProblems(name: string, look: unknown): ThemeProblem[] {
  const problems: ThemeProblem[] = []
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
