const PATHS = {
  bell: 'M4 11V7a4 4 0 0 1 8 0v4l1 1H3zM6.5 14h3',
  download: 'M8 2.5v8M5 7.5l3 3 3-3M3 13.5h10',
  key: 'M7.5 8.5 13 3M11 5l2 2M8 10.5a3 3 0 1 1-6 0 3 3 0 0 1 6 0',
  logo: 'M3 12.5v-9M13 12.5v-9M3 9.5c4 0 6-3 10-3',
  more: 'M3 8h.5M7.75 8h.5M12.5 8h.5',
  plus: 'M8 3v10M3 8h10',
  search: 'M10.5 10.5 14 14M12 7A5 5 0 1 1 2 7a5 5 0 0 1 10 0',
}

export const Icon = ({ name }: { name: keyof typeof PATHS }) => (
  <svg
    aria-hidden
    width={16}
    height={16}
    viewBox="0 0 16 16"
    fill="none"
    stroke="currentColor"
    strokeWidth={name === 'more' ? 2 : 1.5}
    strokeLinecap="round"
    strokeLinejoin="round"
  >
    <path d={PATHS[name]} />
  </svg>
)
