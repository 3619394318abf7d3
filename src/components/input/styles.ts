import { css } from '../../style/css.js'
import { bareInput, boxLook } from '../_form/styles.js'

/** The styles of a lone `input`, and of a box that holds one with its `start` and `end`. */
export const inputLook = /* @__PURE__ */ css({
  ...boxLook,
  textOverflow: 'ellipsis',
  '&:where(span)': { display: 'inline-flex', alignItems: 'center', gap: '.5em', cursor: 'text' },
  '& > input': bareInput,
  '& > span': {
    display: 'flex',
    flex: 'none',
    alignItems: 'center',
    marginBlock: -1,
    color: '$muted',
    '&:has(> button)': {
      '&:first-child': { marginInlineStart: '-.6em' },
      '&:last-child': { marginInlineEnd: '-.6em' },
    },
  },
  '&[type=file]': { paddingInlineStart: 0, color: '$muted' },
  // As tall as the box, it brings the file's name to the middle too.
  '&::file-selector-button': {
    minHeight: 'inherit',
    margin: '-1px 0',
    marginInlineEnd: '$3',
    padding: '0 $3',
    border: 0,
    backgroundColor: '$tone$soft',
    color: '$tone$text',
    font: 'inherit',
    fontWeight: '$medium',
  },
})
