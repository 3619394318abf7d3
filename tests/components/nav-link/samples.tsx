import { NavLink } from 'huetype'

export const parts = [
  {
    Component: NavLink,
    name: 'nav-link',
    styling: { color: '$red', size: 'lg', variant: 'solid', current: true },
    props: { href: '#home', start: <svg />, end: 3, children: 'Home' },
  },
]
