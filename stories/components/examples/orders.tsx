import { Combobox } from 'huetype'

const ORDERS = Array.from({ length: 10_000 }, (_, index) => `Order ${index + 1}`)

export const Orders = () => (
  <Combobox aria-label="Order" placeholder="Search orders" items={ORDERS} />
)
