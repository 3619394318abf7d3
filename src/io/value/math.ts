/** A number and its unit, which is empty for a plain number. */
export interface Amount {
  readonly value: number
  readonly unit: string
}

// prettier-ignore
const MATHS = [
  'abs', 'ceil', 'floor', 'trunc', 'sign', 'sqrt', 'cbrt', 'pow', 'hypot', 'exp', 'log', 'log2',
  'log10', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'atan2',
] as const

const FUNCTIONS = new Map<string, (...values: number[]) => number>([
  ['calc', (value = NaN) => value],
  ['min', Math.min],
  ['max', Math.max],
  ['clamp', (least = NaN, value = NaN, most = NaN) => Math.max(least, Math.min(value, most))],
  ...MATHS.map((name) => [name, Math[name]] as const),
  ['mod', (value = NaN, step = NaN) => value - step * Math.floor(value / step)],
  ['round', (value = NaN, step = 1) => Math.round(value / step) * step],
  ['roundto', (value = NaN, digits = 0) => Math.round(value * 10 ** digits) / 10 ** digits],
])

const OPERATORS: readonly ReadonlyMap<string, (a: number, b: number) => number>[] = [
  new Map([
    ['+', (a, b) => a + b],
    ['-', (a, b) => a - b],
  ]),
  new Map([
    ['*', (a, b) => a * b],
    ['/', (a, b) => a / b],
    ['%', (a, b) => a % b],
  ]),
  new Map([['^', (a, b) => a ** b]]),
]

const WORD = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?[a-z%]*|[a-z]+\d*|\S/g
const MOST_WORDS = 500

/**
 * Works out arithmetic, as Tokens Studio and `calc()` write it. It gives nothing for other text,
 * or for a mix of units, which only a browser can add up.
 */
export function calculate(
  text: string,
  names: ReadonlyMap<string, number> = new Map(),
): Amount | undefined {
  const words = text.toLowerCase().match(WORD) ?? []
  if (words.length > MOST_WORDS) return undefined
  const units = new Set<string>()
  let at = 0
  const take = (word: string): boolean => words[at] === word && ++at > 0

  function operand(): number {
    if (take('-')) return -operand()
    if (take('+')) return operand()
    const word = words[at] === '(' ? 'calc' : (words[at++] ?? '')
    const apply = FUNCTIONS.get(word)
    if (apply && take('(')) {
      const values = [expression(0)]
      while (take(',')) values.push(expression(0))
      return take(')') ? apply(...values) : NaN
    }
    const unit = /\d\.?([a-z%]+)$/.exec(word)?.[1]
    if (unit) units.add(unit)
    return names.get(word) ?? Number.parseFloat(word)
  }

  function expression(level: number): number {
    const operators = OPERATORS[level]
    if (!operators) return operand()
    let value = expression(level + 1)
    for (let apply; (apply = operators.get(words[at] ?? ''));) {
      at++
      value = apply(value, expression(level + 1))
    }
    return value
  }

  const value = expression(0)
  const [unit = '', other] = units
  return at === words.length && Number.isFinite(value) && !other ? { value, unit } : undefined
}

/** A number without the noise of floating point. */
export const round = (value: number, digits = 4): number => Number(value.toFixed(digits)) + 0

export const amountText = ({ value, unit }: Amount): string => `${round(value)}${unit}`

/** A number from a number or from arithmetic; `16%` is 0.16. */
export function fractionOf(given: unknown): number | undefined {
  if (typeof given === 'number') return Number.isFinite(given) ? given : undefined
  const amount = typeof given === 'string' ? calculate(given) : undefined
  return amount && (amount.unit === '%' ? amount.value / 100 : amount.value)
}
