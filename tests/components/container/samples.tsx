import { Container } from 'huetype'

export const parts = [
  { Component: Container, name: 'container', styling: { size: 'sm' }, props: { children: 'Text' } },
]
