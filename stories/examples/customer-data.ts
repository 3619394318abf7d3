export const COUNTRIES = [
  { label: 'Europe', items: ['Finland', 'France', 'Portugal'] },
  { label: 'Americas', items: ['Brazil', 'Canada'] },
]

const FIRST = ['Harbour', 'North', 'Garden', 'Maple', 'Summit', 'River', 'Copper', 'Willow']
const SECOND = ['Cafe', 'Cycles', 'Supply', 'Studio', 'Bakery']
const STATUSES = ['Active', 'Active', 'Trial', 'Active', 'Late', 'Active', 'Paused'] as const

const countries = COUNTRIES.flatMap(({ items }) => items)

export const CUSTOMERS = Array.from({ length: 40 }, (_, index) => {
  const words = [FIRST[index % FIRST.length]!, SECOND[index % SECOND.length]!]
  return {
    name: words.join(' '),
    email: `${words.join('.').toLowerCase()}@example.com`,
    country: countries[(index * 3 + (index >> 3)) % countries.length]!,
    status: STATUSES[index % STATUSES.length]!,
    invoices: 1 + ((index * 17) % 43),
    revenue: 240 + ((index * 7919) % 18_000),
  }
})

export type Customer = (typeof CUSTOMERS)[number]
