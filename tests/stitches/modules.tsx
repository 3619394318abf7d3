// Modules as a Stitches user writes them. Each takes `createStitches`, and gives a page.
import { cloneElement, forwardRef, memo } from 'react'

const config = {
  theme: {
    colors: { ink: 'rgb(1, 2, 3)', blue9: 'rgb(0, 90, 200)', red9: 'crimson', primary: '$blue9' },
    space: { 1: '5px', 2: '10px', 3: '15px' },
    sizes: { 1: '50px', 2: '100px' },
    radii: { 1: '3px', pill: '999px' },
    fontSizes: { 1: '12px', 2: '18px' },
    fonts: { mono: '"Liberation Mono", monospace' },
    shadows: { ring: '0 0 0 2px $colors$blue9', both: '$ring, 0 1px red' },
    borderWidths: { thick: '4px' },
    borderStyles: { loose: 'dashed' },
    letterSpacings: { wide: '2px' },
    transitions: { none: 'order 0s' },
    zIndices: { top: 9 },
  },
  // `sm` means something else here than in huetype.
  media: { sm: '(max-width: 500px)', bp1: '(min-width: 520px)', bp2: '(width >= 900px)' },
  utils: {
    p: (value) => ({ padding: value }),
    px: (value) => ({ paddingLeft: value, paddingRight: value }),
    size: (value) => ({ width: value, height: value }),
    boxed: (value) => ({ size: value, '&:hover': { px: '$3' } }),
    userSelect: (value) => ({ WebkitUserSelect: value, userSelect: value }),
    pair: ([top, left]) => ({ marginTop: top, marginLeft: left }),
    wide: (styles) => ({ '@bp2': styles }),
  },
}

/** Radix's `asChild`: its one child gets its props, and both class names. */
const Slot = ({ children, className, asChild: _asChild, ...props }) =>
  cloneElement(children, { ...props, className: `${className} ${children.props.className ?? ''}` })

export const MODULES = {
  'tokens of every scale'(create) {
    const Card = create(config).styled('div', {
      color: '$primary',
      margin: '$1 -$2 calc($3 * 2)',
      width: '$2',
      minHeight: '$1',
      top: '$sizes$1',
      border: '$borderWidths$thick $borderStyles$loose $red9',
      borderRadius: '$1 $pill',
      fontFamily: '$mono',
      fontSize: '$2',
      letterSpacing: '$wide',
      boxShadow: '$both',
      transition: '$none',
      zIndex: '$top',
      'background-color': '$ink',
      marginInline: '$1 $2',
      paddingBlock: '$2',
      maxSize: '300px 400px',
      lineHeight: 2,
      gap: 4,
      '&::before': { content: 'plain text', color: '$red9' },
    })
    return <Card>card</Card>
  },

  'utils, in styles, variants and the css prop'(create) {
    const Box = create(config).styled('div', {
      paddingLeft: 1,
      p: '$1',
      px: '$2',
      paddingRight: 3,
      userSelect: 'none',
      pair: ['$1', '$2'],
      wide: { p: '$3' },
      variants: { boxed: { true: { boxed: '$1' } } },
    })
    return [<Box key="a" />, <Box key="b" boxed />, <Box key="c" css={{ size: '$2', p: 0 }} />]
  },

  "the team's own media, in the order written"(create) {
    const Text = create(config).styled('p', {
      '@bp2': { order: 2 },
      '@bp1': { order: 1, color: '$blue9' },
      '@sm': { order: 3 },
      '@media (400px < width <= 800px)': { flexGrow: 2 },
      color: '$red9',
    })
    return <Text css={{ '@sm': { fontSize: '$1' } }}>text</Text>
  },

  'responsive props add to the value before'(create) {
    const Button = create(config).styled('button', {
      variants: {
        size: { 1: { px: '$1', order: 1 }, 2: { px: '$2' }, 3: { px: '$3', flexGrow: 3 } },
        ghost: { true: { color: '$red9' }, false: { color: '$ink' } },
        state: { undefined: { opacity: 0.5 }, on: { opacity: 0.9 } },
      },
      compoundVariants: [{ size: 3, ghost: true, css: { color: '$blue9' } }],
      defaultVariants: { size: 1 },
    })
    return (
      <>
        <Button size={{ '@bp1': 2, '@bp2': 3 }} ghost />
        <Button size={{ '@initial': '3', '@sm': '2' }} ghost={false} state="on" />
        <Button size={{ '@media (min-width: 700px)': 3 }} ghost={{ '@bp2': true }} />
        <Button size={null} />
        <Button size={undefined} />
      </>
    )
  },

  "a parent's selector beats a child, however it is wrapped"(create) {
    const { styled } = create(config)
    const Text = styled('p', { color: '$ink', variants: { red: { true: { color: '$red9' } } } })
    const Lead = styled(Text, { color: 'green', '&:hover': { color: 'teal' } })
    const Prose = styled('div', { '& > p': { color: '$blue9' } })
    return (
      <Prose>
        <Lead>wrapped</Lead>
        <Lead red css={{ color: 'gold' }}>
          with css
        </Lead>
        <Lead as="span">out of reach</Lead>
      </Prose>
    )
  },

  "an inner state or variant beats a wrapper's plain declaration"(create) {
    const { styled } = create(config)
    const Button = styled('button', {
      color: '$ink',
      '&:disabled': { color: 'gray' },
      '&:focus': { order: 4 },
      variants: { loud: { true: { color: '$red9' } } },
    })
    const Mine = styled(Button, { color: '$blue9', order: 1, defaultVariants: { loud: false } })
    const Loud = styled(Mine, { defaultVariants: { loud: true } })
    return [<Mine key="a" disabled />, <Mine key="b" loud />, <Mine key="c" />, <Loud key="d" />]
  },

  'two components on one element'(create) {
    const { styled } = create(config)
    const look = (color, order) => ({ color, order, variants: { on: { true: { order: 9 } } } })
    const Trigger = styled(Slot, look('$red9', 1))
    const Button = styled('button', { ...look('$blue9', 2), px: '$2' })
    const Row = styled('div', look('green', 3))
    const Link = styled('a', { ...look('$ink', 4), px: '$1' })
    return (
      <>
        <Trigger asChild>
          <Button>as a child</Button>
        </Trigger>
        <Trigger asChild css={{ px: 0 }}>
          <Button on>with a variant</Button>
        </Trigger>
        <Row as={Link}>through as</Row>
        <Row as={Link} on css={{ color: 'gold' }} />
      </>
    )
  },

  'a wrapper around a component from elsewhere'(create) {
    const { styled } = create(config)
    const Inner = styled('p', { color: '$ink', order: 1, variants: { a: { true: { order: 2 } } } })
    const Theirs = memo(forwardRef((props, ref) => <Inner ref={ref} a {...props} />))
    const Outer = styled(Theirs, { color: '$red9', order: 3 })
    return <Outer>text</Outer>
  },

  'components and css() results as arguments'(create) {
    const { styled, css } = create(config)
    const reset = css({ all: 'unset', variants: { block: { true: { display: 'block' } } } })
    const Text = styled('p', { color: '$ink', variants: { size: { 2: { fontSize: '$2' } } } })
    const Link = styled('a', reset, Text, { color: '$blue9' }, { variants: { size: { 1: {} } } })
    const Section = styled(css('section', { p: '$1' }), { order: 1 })
    return (
      <Section css={{ [`& ${Text}`]: { flexGrow: 2 } }}>
        <Link href="#a" block size="2">
          link
        </Link>
        <Link size="1" />
      </Section>
    )
  },

  'token objects and local variables'(create) {
    const { styled, theme } = create({ ...config, prefix: 'v2' })
    const Chip = styled('span', {
      $$ring: '$colors$red9',
      $$gap: theme.space[2],
      color: theme.colors.primary,
      background: theme.colors.ink.value,
      border: `1px solid ${theme.colors.red9.computedValue}`,
      boxShadow: '0 0 0 $$gap $$ring',
      marginLeft: '-$$gap',
      variants: { calm: { true: { $$ring: 'teal', $colors$primary: 'gold' } } },
    })
    return [
      <Chip key="a" />,
      <Chip key="b" calm style={{ outlineColor: `var(${theme.colors.blue9.variable})` }} />,
    ]
  },

  'selector and className'(create) {
    const { styled, css } = create(config)
    const Icon = styled('i', { color: '$ink' })
    const Big = styled(Icon, { fontSize: '$2' })
    const dot = css({ order: 5 })
    const Bar = styled('nav', {
      [`& ${Icon.selector}`]: { order: 1 },
      [`& ${Big}`]: { flexGrow: 2 },
      [`&:hover .${Icon.className}`]: { color: '$red9' },
      [`& .${dot}`]: { flexShrink: 3 },
      [`${dot.selector} + &`]: { order: 8 },
    })
    return (
      <>
        <b className={dot()} />
        <Bar>
          <Icon>a</Icon>
          <Big>b</Big>
          <u className={Icon.className} />
          <b className={dot({ className: 'other' }).className} />
        </Bar>
      </>
    )
  },

  'css() with variants, alone and on a component'(create) {
    const { styled, css } = create(config)
    const Box = styled('div', { color: '$ink', variants: { a: { true: { order: 2 } } } })
    const badge = css({
      order: 1,
      variants: { tone: { red: { color: '$red9' }, blue: { color: '$blue9', px: '$1' } } },
    })
    return (
      <>
        <b className={badge({ tone: { '@initial': 'red', '@bp1': 'blue' }, css: { p: '$1' } })} />
        <Box a className={badge({ tone: 'red' })} />
        <Box className={badge({ tone: 'red' })} css={{ color: 'gold' }} />
      </>
    )
  },

  'themes on any element'(create) {
    const { styled, createTheme, theme } = create(config)
    const dark = createTheme('dark', { colors: { ink: 'white', primary: '$red9' } })
    const roomy = createTheme({ space: { 1: '9px' }, colors: { extra: 'teal' } })
    const Text = styled('p', {
      color: '$ink',
      background: '$primary',
      borderColor: '$extra',
      p: '$1',
      [`.${dark} &`]: { order: 1 },
    })
    return (
      <div className={dark}>
        <Text />
        <Text className={roomy} css={{ outlineColor: roomy.colors.extra }} />
        <Text className={theme.className} />
      </div>
    )
  },

  'global styles and keyframes'(create) {
    const { styled, globalCss, keyframes } = create(config)
    const grow = keyframes({ from: { px: '$1' }, '50%, to': { px: '$3', color: '$red9' } })
    globalCss(
      {
        '*': { margin: 0 },
        '@property --level': { syntax: '"<integer>"', inherits: false, initialValue: 4 },
        b: { zIndex: 'var(--level)' },
        p: { p: '$2', '& b': { color: '$blue9' } },
        '[type=button]': { color: 'green', order: 7 },
        '.prose button': { flexGrow: 4 },
        '@bp2': { p: { order: 2 } },
        '@font-face': [{ fontFamily: 'A', src: 'local("A")' }],
      },
      { b: { fontWeight: 400 } },
    )()
    const Button = styled('button', { color: '$ink', flexGrow: 1, margin: '$1' })
    const Moving = styled('div', { animation: `${grow} 2s -1.5s paused` })
    return (
      <div className="prose">
        <p>
          <b>bold</b>
        </p>
        <Button type="button" />
        <Moving />
        <Moving css={{ order: 1 }} />
      </div>
    )
  },

  '!important'(create) {
    const { styled } = create(config)
    const Text = styled('p', { color: '$ink !important', order: '1 !important' })
    const Loud = styled(Text, { color: '$red9', order: '2 !important' })
    return <Loud css={{ color: 'gold' }} style={{ order: 3 }} />
  },

  'two instances with different prefixes'(create) {
    const one = create({ ...config, prefix: 'one' })
    const two = create({ prefix: 'two', theme: { colors: { ink: 'teal' } } })
    const styles = { color: '$ink', $$own: '3px', padding: '$$own' }
    const [One, Two] = [one.styled('p', styles), two.styled('p', styles)]
    const other = two.createTheme({ colors: { ink: 'gold' } })
    return (
      <>
        <One />
        <Two />
        <div className={other}>
          <One />
          <Two />
        </div>
      </>
    )
  },

  'a theme map of its own'(create) {
    const theme = { opacities: { faint: 0.3 }, sizes: { 1: '7px' }, space: { 1: '2px' } }
    const { styled } = create({ theme, themeMap: { opacity: 'opacities', padding: 'sizes' } })
    const Box = styled('div', { opacity: '$faint', padding: '$1' })
    return <Box />
  },

  svg(create) {
    const { styled } = create(config)
    const Svg = styled('svg', { size: '$1', '& > :nth-child(2)': { opacity: 0.5 } })
    const Dot = styled('circle', { fill: '$blue9', stroke: '$ink' })
    return (
      <Svg>
        <Dot r={3} />
        <Dot r={4} />
      </Svg>
    )
  },
}
