import { exportDtcg, importTokens, themeModule } from 'huetype/io'
import { defaultTheme } from 'huetype/tokens'
import { expect, test } from 'vitest'

test.each([
  ['a.json', '{ brand: "#036" }'],
  ['a.yaml', 'brand: "#036"'],
  ['a.css', '@import "other.css"; :root { --brand: #036 }'],
])('%s is imported from its text in a browser', (name, text) => {
  expect(themeModule(importTokens({ name, text }))).toContain("primary: '$brand'")
})

test('an export comes back in a browser', () => {
  const [[name, text]] = Object.entries(exportDtcg(defaultTheme).files)
  expect(importTokens({ name, text }).theme.colors.primary).toBe('$indigo-600')
})

test('a path and Sass say what they need', () => {
  expect(() => importTokens('tokens.json')).toThrow('Pass { name, text }')
  expect(() => importTokens({ name: 'a.scss', text: '$a: red;' })).toThrow(
    'npm install --save-dev sass',
  )
})
