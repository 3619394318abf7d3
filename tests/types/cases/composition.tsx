import type { ComponentProps, HTMLAttributes } from 'react'
import { Box, Button, Stack, css, defineClass, styled } from 'huetype'
import type { CheckedCss, ColorToken, Css, VariantProps } from 'huetype'

declare const on: boolean
declare const text: string
declare const count: number
declare const token: ColorToken
declare const attributes: HTMLAttributes<HTMLElement>

export const Chip = styled('span', {
  tone: '$primary',
  background: '$tone$soft',
  color: '$tone$text',
  border: '1px solid $tone$edge/50',
  boxShadow: '0 0 0 2px $tone$softPressed, $md',
  '&:hover': { background: '$tone$softHover' },
  variants: {
    solid: { true: { background: '$tone$fill', color: '$tone$on' } },
    bad: { true: { tone: '$error' } },
  },
  compoundVariants: [{ color: '$warning', solid: true, css: { fontWeight: '$bold' } }],
  defaultVariants: { color: '$info' },
})

export const wrongTones = css({
  // @ts-expect-error a misspelt tone; says `$primray` `Did you mean '"$primary"'`
  tone: '$primray',
  // @ts-expect-error a misspelt role; says `Unknown token $sofft` `Did you mean '"$tone$soft"'`
  background: '$tone$sofft',
  // @ts-expect-error a role with no scale; says `write $tone$fill`
  fill: '$fill',
  // @ts-expect-error an opacity out of range; says `opacity of $on`
  color: '$tone$on/200',
  // @ts-expect-error this theme has none; says `Unknown text style $body`
  textStyle: '$body',
})

const Plain = styled('p', {})
const ByVariant = styled('p', { variants: { color: { red: {} } } })
const Foreign = styled((_: { color?: string; className?: string }) => null, {})

export const colorProps = [
  <Chip color="$blue-300" />,
  // @ts-expect-error on a toned component; says `$bleu-300` `Did you mean`
  <Chip color="$bleu-300" />,
  <Box color="$blue" css={{ tone: '$red', color: '$tone$text' }} />,
  <Box color="red" />,
  <Box color={text} />,
  <Box color={on ? token : undefined} />,
  <Box {...attributes} />,
  // @ts-expect-error on Box; says `$bleu` `Did you mean`
  <Box color="$bleu" />,
  // @ts-expect-error in one branch; says `$bleu`
  <Box color={on ? '$bleu' : 'red'} />,
  // @ts-expect-error on another built-in; says `$4 is in space`
  <Stack color="$4" />,
  // @ts-expect-error on a styled tag; says `$nope`
  <Plain as="a" color="$nope" />,
  <ByVariant color="red" />,
  // @ts-expect-error a variant takes the prop; says `$red`
  <ByVariant color="$red" />,
  <Foreign color="$its-own" />,
]

export const Tinted = <Color extends string>(props: { color: Color }) => <Box {...props} />

export const fallbacks = css({
  position: ['-webkit-sticky', 'sticky'],
  '--ring': ['red', '$red'],
  'min-height': [0, '$12'],
  color: '$red;',
  boxShadow: '$md;',
  background: [
    '$red',
    // @ts-expect-error in a fallback; says `$rde`
    '$rde',
  ],
})

export const shadows = css({
  boxShadow: '0 0 0 1px color-mix(in srgb, var(--a), $red), $md',
  WebkitBoxShadow: '0 1px rgb(0, 0, 0), inset $sm',
  // @ts-expect-error among lengths; says `Unknown token $rde` `Did you mean '"0 1px $red, $md"'`
  textShadow: '0 1px $rde, $md',
  // @ts-expect-error with the whole value repaired; says `Did you mean '"1px solid $blue-500"'`
  border: '1px solid $bleu-500',
})

export const sized = css({
  variants: { size: { sm: { padding: '$1' }, lg: { padding: '$3' } } },
  defaultVariants: { size: 'sm' },
})
export const largeByDefault = css({ defaultVariants: { size: 'lg' } })
export const checkAgain = <const C extends CheckedCss<C>>(styles: C) => <Box css={styles as Css} />

export const wrongRecipe = css({
  // @ts-expect-error in a recipe's variant; says `$33`
  variants: { size: { sm: { padding: '$33' } } },
  // @ts-expect-error a default that the variant lacks; says `xl`
  defaultVariants: { size: 'xl' },
})

export const Tag = styled('span', sized, largeByDefault, {
  tone: '$neutral',
  variants: { size: { xl: { padding: '$6' } }, round: { true: { borderRadius: '$full' } } },
  compoundVariants: [{ size: 'sm', round: true, css: { padding: 0 } }],
})
export const DefaultFirst = styled('span', { defaultVariants: { size: 'lg' } }, sized)

export const merged = [
  <Tag size="xl" round color="$red" />,
  <Tag size={{ '@initial': 'sm', '@md': 'xl' }} />,
  // @ts-expect-error a value that no object has; says `huge`
  <Tag size="huge" />,
  // @ts-expect-error a recipe is no css prop; says `variants belongs`
  <Box css={sized} />,
]

export const WrongLater = styled(
  'span',
  sized,
  { color: '$red' },
  {
    margin: '$2',
    // @ts-expect-error in a later object; says `$rde`
    color: '$rde',
  },
)
export const WrongDefault = styled('span', sized, {
  // @ts-expect-error a default that no object has; says `huge`
  defaultVariants: { size: 'huge' },
})
// @ts-expect-error a shared default for a variant that is not there; says `Unknown variant size`
export const Unsized = styled('span', largeByDefault)

export const cell = defineClass(sized, { tone: '$primary', color: '$tone$text' })
export const { className, styles } = cell({ size: { '@md': 'lg' }, color: '$red' })
export const cellChoices: VariantProps<typeof cell> = { size: 'lg' }
export const classes = [
  <i className={cell().className}>{styles}</i>,
  // @ts-expect-error a value that the variant lacks; says `huge`
  cell({ size: 'huge' }),
  // @ts-expect-error a misspelt tone; says `$rde`
  cell({ color: '$rde' }),
  defineClass({
    // @ts-expect-error in a class; says `$rde`
    color: '$rde',
  }),
]

export const Level = styled('p', { variants: { level: { 1: {}, '2': {} }, loud: { true: {} } } })
export const numbers = [
  <Level level={count} loud />,
  <Level level={2} />,
  <Level level="1" />,
  <Level level={{ '@md': 2 }} />,
  // @ts-expect-error a number that the variant lacks; says `3`
  <Level level={3} />,
  // @ts-expect-error a number is no length
  <Stack gap={count} />,
]
export const PassingLevel = (props: ComponentProps<typeof Level>) => <Level {...props} />

// oxlint-disable-next-line typescript/no-explicit-any -- as a user's loose wrapper has it
export const Loose = ({ size }: VariantProps<any>) => <Button size={size} />

type Action = { as: 'a'; href: string } | { as?: 'button'; type: 'submit' }
type Source = { kind: 'file'; path: string } | { kind: 'url'; href: string }
const Preview = styled((_: Source) => null, {})
export const Either = (props: Action) => <Button {...props} />
export const Narrowed = (props: Action) =>
  props.as === 'a' ? <Button {...props} target="_top" /> : <Button {...props} />
export const narrowed = [
  <Button as={on ? 'a' : 'button'} size={text as 'sm' | 'lg'} />,
  <Button as={on ? 'a' : undefined} href="/" css={{ color: text as '$red' | '$blue' }} />,
  <Box as={Preview} kind="url" href="/" />,
]

declare const chosen: boolean
// @ts-expect-error in one of two blocks of a later style object; says `$bleu`
styled('p', {}, { '&:hover': chosen ? { color: '$bleu' } : {} })
