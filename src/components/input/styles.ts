import { css } from '../../style/css.js'
import { bareInput, boxLook } from '../_form/styles.js'
import { MUTED } from '../_look/colors.js'
import { FORCED_COLORS } from '../_look/styles.js'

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
    color: MUTED,
    '& > svg:not([width])': { width: '1.15em', height: '1.15em' },
    '&:has(> button)': {
      '&:first-child': { marginInlineStart: '-.6em' },
      '&:last-child': { marginInlineEnd: '-.6em' },
    },
  },
  '&[type=file]': { paddingInlineStart: 0, color: MUTED },
  // With its clear border it is as tall as the box, which brings the file's name to the middle too.
  '&::file-selector-button': {
    minHeight: 'inherit',
    margin: -1,
    marginInlineEnd: 4,
    padding: '0 .75em',
    border: '4px solid transparent',
    borderRadius: 'calc($md + 1px)',
    backgroundClip: 'padding-box',
    backgroundColor: '$tone$soft',
    color: '$tone$text',
    font: 'inherit',
    fontWeight: '$medium',
    [FORCED_COLORS]: { borderWidth: 1 },
  },
})
