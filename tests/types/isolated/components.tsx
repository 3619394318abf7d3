import { Button, Input, defineClass, defineComponents, styled as anyStyled } from 'huetype'
import type { ClassFunction, ColorToken, Components, ResponsiveIn, StyledComponent } from 'huetype'
import type { ButtonProps } from 'huetype'
import { styled, type Acme, type theme } from './system.js'

export interface ChipProps {
  color?: ColorToken<typeof theme> | undefined
  solid?: ResponsiveIn<boolean, Acme> | undefined
}

export const Chip: StyledComponent<'span', ChipProps, Acme> = styled('span', {
  tone: '$ink-80',
  px: '$gutter',
  variants: { solid: { true: { background: '$tone$fill' } } },
})

export const Plain: StyledComponent<'p'> = anyStyled('p', { color: '$primary' })
export const Round: typeof Button = anyStyled(Button, { borderRadius: '$full' })
export const Wide: typeof Input = anyStyled(Input, { width: '100%' })
export const Padded: StyledComponent<'button', Omit<ButtonProps, 'color'>, Acme> = styled(Button, {
  px: '$gutter',
})

export const cell: ClassFunction<{ wide?: boolean }> = defineClass({
  variants: { wide: { true: {} } },
})

export const components: Components<{ Button: { variant: 'raised' } }> = defineComponents({
  Button: { variants: { variant: { raised: { boxShadow: '$md' } } } },
})

// @ts-expect-error the annotation names a value that the variant lacks; says `xl`
export const Small: StyledComponent<'p', { size?: 'sm' | 'xl' }> = anyStyled('p', {
  variants: { size: { sm: {} } },
})

export const uses: unknown[] = [
  <Chip solid={{ '@tablet': true }} color="$ink-10" css={{ '@tablet': { px: '$gutter' } }} />,
  // @ts-expect-error its css is still checked; says `$guter`
  <Chip css={{ px: '$guter' }} />,
]
