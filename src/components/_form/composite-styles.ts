import type { Styles } from '../../style/compile/tree.js'
import type { Config } from '../../style/recipe/config.js'
import { boxLook, placeholderLook } from './styles.js'

/** A small icon button inside a box. It is for the pointer: the input has the keys. */
export const innerButton = {
  display: 'grid',
  placeItems: 'center',
  flex: 'none',
  width: '1.75em',
  height: '1.75em',
  margin: 0,
  padding: 0,
  border: 0,
  borderRadius: 'calc($md*.75)',
  background: 'none',
  color: '$muted',
  font: 'inherit',
  cursor: 'pointer',
  '&:is(:disabled,[data-disabled],[data-readonly])': { cursor: 'not-allowed' },
  '&:hover:not(:disabled,[data-disabled],[data-readonly])': {
    backgroundColor: 'var(--ht-soft-hover)',
    color: 'var(--ht-text)',
  },
}

/** A box that holds a bare input and buttons after it. */
export const compositeLook = (own: Styles): Config =>
  boxLook({
    position: 'relative',
    display: 'flex',
    alignItems: 'center',
    cursor: 'text',
    '& input': {
      flex: '1 1 4em',
      alignSelf: 'stretch',
      width: 0,
      minWidth: 0,
      margin: 0,
      padding: 0,
      border: 0,
      outline: 0,
      background: 'none',
      color: 'inherit',
      font: 'inherit',
      textOverflow: 'ellipsis',
      cursor: 'inherit',
      '&::placeholder': placeholderLook,
    },
    '& > button': innerButton,
    '& > button:last-of-type': { marginInlineEnd: '-.45em' },
    '&:not([data-disabled]) > button:is(:disabled,[data-disabled],[data-readonly])': {
      opacity: 0.4,
    },
    ...own,
  })
