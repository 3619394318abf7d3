import { Avatar as Base } from '@base-ui/react/avatar'
import type { ReactNode } from 'react'
import type { Responsive } from '../../style/breakpoints.js'
import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'
import type { Added } from '../../style/types/check-looks.js'
import { ink } from '../_look/colors.js'
import type { ColorProp, SizeProp } from '../_look/props.js'
import { fills } from '../_look/styles.js'

/** The props that `Avatar` adds to a `span`'s. */
export interface AvatarProps extends ColorProp, SizeProp<'Avatar'> {
  /** Whose it is. Screen readers say it, and its initials show until there is a picture. */
  name: string
  /** The address of the picture. */
  src?: string | null | undefined
  /** @default 'soft' */
  variant?: Responsive<'solid' | 'soft' | 'outline' | Added<'Avatar', 'variant'>> | undefined
  /** Shows in place of the initials: an icon, or `+3`. */
  children?: ReactNode
}

/** The first letter, with its accents, of the first word and of the last. */
function initialsOf(name = ''): string {
  const letters = name.split(/\s+/).flatMap((word) => /[\p{L}\p{N}]\p{M}*/u.exec(word) ?? [])
  return (letters[0] ?? '') + (letters.length > 1 ? letters.at(-1)! : '')
}

/** A round picture of a person or a team, or their initials. It is as tall as a control. */
export const Avatar: StyledComponent<'span', AvatarProps> = /* @__PURE__ */ part(
  'avatar',
  'span',
  {
    tone: '$primary',
    position: 'relative',
    display: 'inline-grid',
    flex: 'none',
    placeItems: 'center',
    boxSizing: 'border-box',
    border: '1px solid',
    borderRadius: '$full',
    fontWeight: '$medium',
    lineHeight: 1,
    textTransform: 'uppercase',
    whiteSpace: 'nowrap',
    verticalAlign: 'middle',
    userSelect: 'none',
    '& > [data-picture]': { display: 'contents', borderRadius: 'inherit' },
    '& > [data-picture] > img': {
      position: 'absolute',
      inset: -1,
      width: 'calc(100% + 2px)',
      maxWidth: 'none',
      height: 'calc(100% + 2px)',
      borderRadius: 'inherit',
      objectFit: 'cover',
      '&[data-error]': { visibility: 'hidden' },
    },
    variants: {
      variant: {
        solid: fills.solid,
        soft: fills.soft,
        outline: { ...fills.outline, color: ink('$tone$text') },
      },
      size: {
        sm: { width: '$7', height: '$7', fontSize: '$xs' },
        md: { width: '$9', height: '$9', fontSize: '$sm' },
        lg: { width: '$11', height: '$11', fontSize: '$md' },
      },
    },
    defaultVariants: { variant: 'soft', size: 'md' },
  },
  {
    render(Target, { name, src, children, ...props }) {
      const fallback = children ?? initialsOf(name ?? undefined)
      return (
        <Target role="img" aria-label={name} {...props}>
          {src ? (
            <Base.Root data-picture="">
              <Base.Fallback>{fallback}</Base.Fallback>
              {/* Kept mounted, the picture is in a server's HTML and loads before hydration. */}
              <Base.Image src={src} alt="" keepMounted />
            </Base.Root>
          ) : (
            fallback
          )}
        </Target>
      )
    },
  },
)
