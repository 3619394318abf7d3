const PATHS = {
  archive: 'M2 3h12v3H2zM3 6v7h10V6M6.5 8.75h3',
  bold: 'M4.5 8H9a2.5 2.5 0 0 1 0 5H4.5V3h4a2.5 2.5 0 0 1 0 5',
  box: 'M8 1.75 13.75 5v6L8 14.25 2.25 11V5zM2.5 5.1 8 8l5.5-2.9M8 8v6',
  card: 'M2 4.5a1 1 0 0 1 1-1h10a1 1 0 0 1 1 1v7a1 1 0 0 1-1 1H3a1 1 0 0 1-1-1zM2 6.75h12',
  chart: 'M2.5 2.5v11h11M5.75 10.5V8M8.75 10.5v-6M11.75 10.5v-4',
  download: 'M8 2.5v8M5 7.5l3 3 3-3M3 13.5h10',
  home: 'M2.5 7 8 2.25 13.5 7v6.5H10v-4H6v4H2.5z',
  inbox: 'M2 9l1.75-6h8.5L14 9v4H2zM2 9h3.5l1 1.5h3l1-1.5H14',
  italic: 'M7 3h5M4 13h5M9.5 3l-3 10',
  logo: 'M3 12.5v-9M13 12.5v-9M3 9.5c4 0 6-3 10-3',
  mail: 'M2 3.5h12v9H2zM2.25 4 8 8.75 13.75 4',
  menu: 'M2.5 4h11M2.5 8h11M2.5 12h11',
  people:
    'M8.5 5a2.25 2.25 0 1 1-4.5 0 2.25 2.25 0 0 1 4.5 0M2 13.25a4.25 3.75 0 0 1 8.5 0M10.75 2.9a2.25 2.25 0 0 1 0 4.2M12 9.9c1.3.6 2.25 1.8 2.25 3.35',
  search: 'M10.5 10.5 14 14M12 7A5 5 0 1 1 2 7a5 5 0 0 1 10 0',
  sliders: 'M2.5 5h6M11.5 5h2M10 3.25v3.5M2.5 11h2M7.5 11h6M6 9.25v3.5',
  truck: 'M1.5 4h8v7h-8zM9.5 6.5h3l2 2.25V11h-5M4.5 12.75v.01M11.75 12.75v.01',
  upload: 'M8 10.5v-8M5 5.5l3-3 3 3M3 13.5h10',
}

export type IconName = keyof typeof PATHS

export const Icon = ({ name }: { name: IconName }) => (
  <svg
    aria-hidden
    width={16}
    height={16}
    viewBox="0 0 16 16"
    fill="none"
    stroke="currentColor"
    strokeWidth={1.4}
    strokeLinecap="round"
    strokeLinejoin="round"
  >
    <path d={PATHS[name]} />
  </svg>
)
