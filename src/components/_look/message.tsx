import type { ReactNode } from 'react'
import { Icon } from './icon.js'

const CIRCLE = 'M8 1.5a6.5 6.5 0 100 13 6.5 6.5 0 000-13'

function pathOf(color: string | undefined): string {
  switch (/^\$(success|warning|error)(?:-|$)/.exec(color ?? '')?.[1]) {
    case 'success':
      return `${CIRCLE}M5.3 8.3l1.9 1.9 3.5-4.1`
    case 'warning':
      return 'M8 2l6.5 11.5h-13zM8 6.6v2.6M8 11.4v.01'
    case 'error':
      return `${CIRCLE}M8 4.9v3.5M8 11v.01`
    default:
      return `${CIRCLE}M8 7.6v3.5M8 5v.01`
  }
}

/** The sign that goes with a role's colour, so that colour alone does not carry the meaning. */
export function StatusIcon({ color }: { readonly color: string | undefined }): ReactNode {
  return <Icon path={pathOf(color)} strokeWidth={1.4} />
}

/** A message's layout: a sign level with the first line, then a title over the text. */
export const messageLook = {
  display: 'flex',
  alignItems: 'start',
  boxSizing: 'border-box',
  minWidth: 0,
  lineHeight: '$normal',
  overflowWrap: 'anywhere',
  '& > [data-icon]': { display: 'flex', flex: 'none', alignItems: 'center', height: '1lh' },
  '& > [data-body]': { flex: 1, minWidth: 0 },
} as const
