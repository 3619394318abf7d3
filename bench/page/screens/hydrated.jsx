'use client'
import { useEffect } from 'react'

/** Marks the moment at which the page that holds it has hydrated. */
export function Hydrated() {
  useEffect(() => void performance.mark('hydrated'), [])
  return null
}
