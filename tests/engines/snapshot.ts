// Runs in the page: the computed styles and the box of every element that is rendered.

const SIDES = ['top', 'right', 'bottom', 'left']
const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left']

const PAINT = ['color', 'background-color', 'background-image', 'box-shadow', 'color-scheme']

// Sizes, margins and insets are reported as used values, so the boxes stand for them.
const LAYOUT = [
  ...SIDES.map((side) => `padding-${side}`),
  ...CORNERS.map((corner) => `border-${corner}-radius`),
  ...`display position box-sizing overflow-x overflow-y visibility opacity z-index order
    flex-direction flex-wrap flex-grow flex-shrink align-items justify-content row-gap column-gap
    font-size font-weight font-style line-height letter-spacing text-transform text-decoration-line
    text-overflow white-space-collapse text-wrap-mode direction pointer-events`.split(/\s+/),
]

/** A line's width and colour mean something only where it is drawn. */
const LINES = [...SIDES.map((side) => `border-${side}`), 'outline']

/** Where engines have defaults of their own, which nobody can see or huetype does not style. */
const LEFT_TO_THE_ENGINE = [
  // Each has its own way to say that a control or a picture clips its content.
  ['input, textarea, select, img', /^overflow/],
  // Each lays out the button and the file's name by itself.
  ['[type=file]', /^(align-items|white-space-collapse|text-wrap-mode)$/],
  // They hold no text.
  ['[type=checkbox], [type=radio]', /^color$/],
  ['[type=color]', /^(background-color|color|font-size)$/],
]

function stylesOf(element, pseudo, properties) {
  const style = getComputedStyle(element, pseudo)
  const skipped = LEFT_TO_THE_ENGINE.filter(([selector]) => element.matches(selector))
  const value = (name) =>
    skipped.some(([, names]) => names.test(name)) ? '' : style.getPropertyValue(name)
  const line = (name) =>
    value(`${name}-style`) === 'none' || value(`${name}-width`) === '0px'
      ? 'none'
      : ['width', 'style', 'color'].map((part) => value(`${name}-${part}`)).join(' ')
  return Object.fromEntries([
    ...properties.map((name) => [name, value(name)]),
    ...LINES.map((name) => [name, line(name)]),
    ...(element instanceof SVGElement ? ['fill', 'stroke'].map((name) => [name, value(name)]) : []),
  ])
}

/** The box, placed within the nearest box around it, so that one shift is reported once. */
function boxOf(element) {
  let parent = element.parentElement
  while (getComputedStyle(parent).display === 'contents') parent = parent.parentElement
  const { x, y, width, height } = element.getBoundingClientRect()
  const origin =
    getComputedStyle(element).position === 'fixed' ? { x: 0, y: 0 } : parent.getBoundingClientRect()
  return { x: x - origin.x, y: y - origin.y, width, height }
}

function nameOf(element) {
  const stable = [...element.classList].findLast((name) => /^ht-[a-z-]+$/.test(name))
  return `${element.localName}${stable ? `.${stable}` : ''} "${element.textContent.slice(0, 20)}"`
}

/** One that only a screen reader meets, such as the real input of a Checkbox or a focus guard. */
function isUnseen(element) {
  const { width, height } = element.getBoundingClientRect()
  return (
    !element.checkVisibility({ opacityProperty: true }) ||
    getComputedStyle(element).clipPath === 'inset(50%)' ||
    (width <= 1 && height <= 1)
  )
}

/** With `paintOnly`, what a change of mode can alter. */
export function snapshot({ paintOnly = false } = {}) {
  const properties = paintOnly ? PAINT : [...PAINT, ...LAYOUT]
  return [...document.body.querySelectorAll('*:not(svg *, option)')]
    .filter((element) => !isUnseen(element))
    .flatMap((element) => [
      {
        name: nameOf(element),
        styles: stylesOf(element, null, properties),
        box: paintOnly ? {} : boxOf(element),
      },
      ...['::before', '::after']
        .filter((pseudo) => getComputedStyle(element, pseudo).content.startsWith('"'))
        .map((pseudo) => ({
          name: nameOf(element) + pseudo,
          styles: stylesOf(element, pseudo, properties),
          box: {},
        })),
    ])
}
