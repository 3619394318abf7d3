// Code that is right under Stitches. It is compiled against `@stitches/react` too.
import * as React from 'react'
import type * as Stitches from 'huetype/stitches'
import {
  config,
  createTheme,
  css,
  dark,
  globalCss,
  keyframes,
  stitches,
  styled,
  theme,
} from './config.js'
import type { ComponentProps, CSS, VariantProps } from './config.js'

export const fade = keyframes({ from: { opacity: 0, p: '$1' }, '50%, 70%': { color: '$red9' } })

export const panel = css({
  boxShadow: '$both',
  variants: { raised: { true: { boxShadow: '0 1px $colors$gray12' } } },
})

const shared = { position: 'relative', color: '$gray12', variants: { flush: { true: { p: 0 } } } }
const annotated: CSS = {
  px: '$1',
  '@bp1': { color: '$blue9' },
  '& a': { color: theme.colors.red9 },
}
const unconfigured: Stitches.CSS = { color: '$blue9', '&:hover': { margin: 0 } }
export const bothWays: [CSS, Stitches.CSS] = [unconfigured, annotated]
export const ofInstance: Stitches.CSS<typeof stitches> = annotated
export const mixin = (color: string): CSS => ({ color, ...annotated })

export const Box = styled('div')
export const Icon = styled('svg', { size: '$1', fill: 'currentColor' })

export const Button = styled('button', {
  all: 'unset',
  $$ring: '$colors$blue9',
  $colors$primary: '$colors$red9',
  '--gap': '$space$1',
  color: theme.colors.primary,
  margin: '-$1 calc($2 * 2) $sizes$1',
  border: '1px $borderStyles$loose $gray1',
  boxShadow: 'inset 0 0 0 1px $$ring',
  opacity: '$half',
  zIndex: '$top',
  transition: `color ${theme.transitions.fast}, opacity $fast`,
  animation: `${fade} 1s`,
  'background-color': '$gray1',
  '-webkit-font-smoothing': 'antialiased',
  WebkitTapHighlightColor: 'transparent',
  userSelect: 'none',
  ai: 'center',
  gradient: '$red9, $blue9',
  pair: ['$1', 0],
  stack: 'x',
  ring: true,
  wide: { p: '$2' },
  minSize: '$1',
  svg: { color: '$blue9' },
  '&::before': { content: '"$5 off"' },
  '@sm': { fontSize: '$1' },
  '@media (hover: hover)': { '&:hover': { color: '$red9' } },
  variants: {
    size: { 1: { px: '$1' }, 2: { px: 12 } },
    level: { '1': {}, '2': {} },
    color: { gray: { $$ring: theme.colors.gray12 }, blue: annotated },
    ghost: { true: { background: 'none' } },
  },
  compoundVariants: [{ size: '1', ghost: 'true', css: { color: '$red9' } }],
  defaultVariants: { size: 1, color: 'gray', ghost: false },
})

export const Card = styled('section', panel, shared, {
  [`& ${Button}`]: { color: '$red9' },
  [`${Icon.selector}, .${Box.className}`]: { p: '$1' },
  [`.${dark} &`]: { color: theme.colors.gray1 },
  color: theme.colors.blue9,
  px: '$gutter',
  flexShrink: 0,
  variants: { wide: { true: { width: '$aside', opacity: 0.5 } } },
  defaultVariants: { wide: true },
})

export const Big = styled(Button, {
  variants: { huge: { true: {} } },
  defaultVariants: { huge: true },
})
export const Spread = styled('p', { color: '$red9', ...annotated, ...mixin('red'), p: '$1' })
export const Loose = styled('p', { ...unconfigured, p: '$1' }, annotated, unconfigured)
export const composed = css(panel, { color: '$red9' })

// A primitive as Radix makes them.
interface TriggerProps extends React.ComponentPropsWithoutRef<'button'> {
  asChild?: boolean
  value: string
}
declare const Primitive: React.ForwardRefExoticComponent<
  TriggerProps & React.RefAttributes<HTMLButtonElement>
>
declare const Link: (props: { to: string; className?: string }) => React.ReactElement
export const Trigger = styled(Primitive, Button, { '&[data-state="open"]': { color: '$blue9' } })
export const Routed = styled(Link, panel)

export interface FieldProps extends React.ComponentProps<typeof Button> {
  label?: string
}
export const Field = React.forwardRef<React.ComponentRef<typeof Button>, FieldProps>(
  ({ label, css, ...props }, ref) => (
    <Button {...props} ref={ref} css={{ color: '$red9', ...css }}>
      {label}
    </Button>
  ),
)

type HeadingProps = Omit<ComponentProps<typeof Card>, 'ref'> & { as?: React.ElementType; css?: CSS }
export const Heading = React.forwardRef<HTMLHeadingElement, HeadingProps>((props, ref) => (
  <Card as="h1" {...props} ref={ref} />
))
export const Inferred = (props: React.ComponentProps<typeof Trigger>) => <Trigger {...props} />
export const Memo = React.memo(Button)
export const Restyled = styled(Field, { p: '$1' })
export const Menu = Object.assign(Box, { Item: Button })
Button.displayName = 'Button'

export interface ButtonVariants extends VariantProps<typeof Button> {}
export const sizes: Record<string, ButtonVariants['size']> = { a: '1', b: { '@bp1': 2 } }
export const raised: VariantProps<typeof panel> = { raised: true }
export const asComponent: React.ComponentType<{ ghost?: boolean }> = Button
export const color: Stitches.PropertyValue<'color', typeof config> = '$blue9'
export const space: Stitches.ScaleValue<'space', typeof config> = '$gutter'
export const display: Stitches.CSSProperties['display'] = 'flex'

export function Page({ on, count, tag }: { on: boolean; count: number; tag: 'h1' | 'h2' }) {
  const Either = on ? Big : Button
  return (
    <Box className={dark} css={annotated}>
      <Button
        size="1"
        level={count}
        color="blue"
        ghost
        onClick={(event) => event.currentTarget.form}
      />
      <Button size={{ '@initial': 1, '@bp1': '2', '@media (width > 9em)': 2 }} />
      <Button as="a" href="/" onClick={(event) => event.currentTarget.href} />
      <Button as={Link} to="/" size={2} />
      <Button as={undefined} type="submit" />
      <Button as={Card} raised />
      <Box as={tag} css={{ color, margin: space, display, p: on ? '$1' : undefined }} />
      <Box css={on ? { color: '$red9' } : {}} />
      <Box css={{ ...(on && { color: '$red9' }), width: `${count}px`, $$count: count }} />
      <Box css={unconfigured} style={{ color: theme.colors.red9.computedValue }} />
      <Card raised flush wide={{ '@sm': false }} />
      <Big huge size={2} />
      <Either ghost />
      <Trigger value="a" asChild size={2} />
      <Routed to="/" raised />
      <Restyled label="Name" ghost css={{ p: '$2' }} />
      <Menu.Item ghost />
      <Memo size={1} />
      <p className={panel()} />
      <p className={composed({ raised: true, className: 'mine', css: { p: '$1' } })} />
    </Box>
  )
}

export const applyGlobal = globalCss({
  '@import': ['one.css', 'two.css'],
  '@font-face': [{ fontFamily: 'Mono', src: 'url(mono.woff2)', fontWeight: 400 }],
  '@keyframes pulse': { to: { color: '$red9' } },
  body: { p: 0, fontFamily: '$mono', '@bp1': { p: '$1' } },
  '@bp2': { a: { color: '$gray12' } },
})
globalCss({ [`.${dark}`]: { color: '$gray1' }, '*': annotated })

export const roomy = createTheme({ space: { base: '8px', 1: '$base' }, extra: { one: 1 } })
export const texts: string[] = [dark, dark.className, dark.selector, theme, fade(), fade.name]
export const variable: '--acme-colors-blue9' = theme.colors.blue9.variable
export const values: string[] = [roomy.space.base.value, config.theme.colors.gray1, config.media.sm]
