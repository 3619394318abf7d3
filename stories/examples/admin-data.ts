export const STATUS_COLORS = {
  Paid: '$info',
  Shipped: '$success',
  Pending: '$warning',
  Refunded: '$neutral',
} as const

export type Status = keyof typeof STATUS_COLORS

const STATUSES = ['Paid', 'Shipped', 'Pending', 'Shipped', 'Paid', 'Shipped', 'Refunded'] as const
const PLACES = ['Harbour', 'North', 'Garden', 'Maple', 'Summit', 'River', 'Copper', 'Willow']
const TRADES = ['Cafe', 'Cycles', 'Supply', 'Studio', 'Bakery']
const CITIES = ['Lisbon', 'Helsinki', 'Toronto', 'Lyon', 'Recife', 'Osaka']

export const ORDERS = Array.from({ length: 96 }, (_, index) => {
  const words = [PLACES[index % PLACES.length]!, TRADES[index % TRADES.length]!]
  return {
    id: 4096 - index,
    customer: words.join(' '),
    email: `${words[0]!.toLowerCase()}@example.com`,
    city: CITIES[index % CITIES.length]!,
    date: new Date(Date.UTC(2026, 5, 28 - (index >> 1))).toISOString().slice(0, 10),
    status: STATUSES[index % STATUSES.length] as Status,
    items: 1 + ((index * 5) % 9),
    total: 48 + (((index + 3) * 7919) % 190_000) / 100,
  }
})

export type Order = (typeof ORDERS)[number]

const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' })
const days = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: 'UTC' })

export const money = (amount: number) => dollars.format(amount)
export const day = (date: string) => days.format(new Date(date))
