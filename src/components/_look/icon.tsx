import type { ReactNode, SVGProps } from 'react'

/** Strokes on a 16 × 16 grid. */
export const CHECK = 'M3.5 8.5l3 3 6-7'
export const CHEVRON_DOWN = 'M4 6l4 4 4-4'
export const CHEVRON_RIGHT = 'M6 4l4 4-4 4'
export const CROSS = 'M4 4l8 8M12 4l-8 8'
export const MINUS = 'M3.5 8h9'
export const PLUS = 'M3.5 8h9M8 3.5v9'

/** A decorative line icon in the size and colour of the text around it. */
export function Icon({ path, ...props }: { path: string } & SVGProps<SVGSVGElement>): ReactNode {
  return (
    <svg
      aria-hidden
      viewBox="0 0 16 16"
      width="1.15em"
      height="1.15em"
      fill="none"
      stroke="currentColor"
      strokeWidth={1.6}
      strokeLinecap="round"
      strokeLinejoin="round"
      {...props}
    >
      <path d={path} />
    </svg>
  )
}
