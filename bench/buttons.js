/** How many buttons a page has, unless a benchmark asks for more. */
export const COUNT = 1000

/**
 * The same page for every library: buttons in 5 colours, 4 variants and 3 sizes. Each `turn` gives
 * every button new props: another colour, variant and label.
 */
export const buttons = ({ button }, count = COUNT, turn = 0) =>
  Array.from({ length: count }, (_, index) =>
    button(index, (index + turn) % 5, (index + turn) % 4, index % 3, `Button ${index + turn}`),
  )
