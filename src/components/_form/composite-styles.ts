import { MUTED } from '../_look/colors.js'
import { bareInput, boxLook } from './styles.js'

/** A small icon button inside a box. It is for the pointer: the input has the keys. */
export const innerButton = {
  display: 'grid',
  placeItems: 'center',
  flex: 'none',
  width: '1.75em',
  height: '1.75em',
  margin: '-1px 0',
  padding: 0,
  border: 0,
  borderRadius: 'calc($md*.75)',
  background: 'none',
  color: MUTED,
  font: 'inherit',
  cursor: 'pointer',
  '&:is(:disabled,[data-disabled],[data-readonly])': { cursor: 'not-allowed' },
  '&:hover:not(:disabled,[data-disabled],[data-readonly])': {
    backgroundColor: '$tone$softHover',
    color: '$tone$text',
  },
} as const

/** A box that holds a bare input and buttons after it. */
export const compositeLook = {
  ...boxLook,
  position: 'relative',
  display: 'flex',
  alignItems: 'center',
  cursor: 'text',
  '& input': bareInput,
  '& > button': innerButton,
  '& > button:last-of-type': { marginInlineEnd: '-.45em' },
  '&:not([data-disabled]) > button:is(:disabled,[data-disabled],[data-readonly])': { opacity: 0.4 },
} as const
