// The state of the admin screen, for the peers' copies of it.
import { useState } from 'react'
import { ORDERS } from './admin-data.js'

export const PAGES = {
  Home: 'home',
  Orders: 'inbox',
  Products: 'box',
  Customers: 'people',
  Reports: 'chart',
}
export const SETTINGS = { General: 'sliders', Payments: 'card', Shipping: 'truck' }
export const COLORS = { Paid: 'blue', Shipped: 'green', Pending: 'orange', Refunded: 'gray' }
export const COLUMNS = ['Order', 'Customer', 'Date', 'Status', 'Items', 'Total']

export function useOrders() {
  const [search, setSearch] = useState('')
  const [page, setPage] = useState(1)
  const [selected, setSelected] = useState([])
  const [opened, setOpened] = useState()
  const found = ORDERS.filter(({ customer }) =>
    customer.toLowerCase().includes(search.toLowerCase()),
  )
  const shown = found.slice((page - 1) * 10, page * 10)
  const toggle = (id) =>
    setSelected(selected.includes(id) ? selected.filter((each) => each !== id) : [...selected, id])
  const pages = Math.ceil(found.length / 10)
  return {
    search,
    setSearch,
    page,
    setPage,
    pages,
    selected,
    toggle,
    opened,
    setOpened,
    found,
    shown,
  }
}
