// `styled` over the built-in components. Each is exported, so its declaration must be emitted.
import { Accordion, Checkbox, Combobox, Dialog, Input, Menu, RadioGroup, Select } from 'huetype'
import { Slider, Tabs, ToggleGroup, createSystem, defineTheme, styled } from 'huetype'
import type { VariantProps } from 'huetype'
import type { ComponentProps } from 'react'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

/** `is<Expected>()(value, true)` compiles only where the value has exactly that type. */
declare function is<Expected>(): <Actual>(value: Actual, same: Same<Actual, Expected>) => void

export const BigInput = styled(Input, { defaultVariants: { size: 'lg', type: 'search' } })
export const RedCheckbox = styled(Checkbox, { defaultVariants: { color: '$red' } })
export const SolidTabs = styled(Tabs.Root, { defaultVariants: { variant: 'solid' } })
export const WideDialog = styled(Dialog.Content, { defaultVariants: { size: 'lg' } })
export const Raised = styled(Dialog.Trigger, {
  variants: { variant: { raised: { boxShadow: '$md', background: '$tone$fill' } } },
  compoundVariants: [{ variant: 'raised', size: 'lg', css: { boxShadow: '$lg' } }],
  defaultVariants: { variant: 'raised', size: 'sm' },
})
export const Pills = styled(Tabs.Root, {
  variants: { variant: { pills: {} } },
  defaultVariants: { variant: 'solid' },
})
export const Picker = styled(Select, { variants: { size: { xl: {} }, wide: { true: {} } } })
export const TinyPicker = styled(Picker, { variants: { size: { xs: {} } } })
export const Search = styled(Combobox, {})
export const Radios = styled(RadioGroup, { defaultVariants: { size: 'sm' } })
export const Toggles = styled(ToggleGroup, {})
export const Range = styled(Slider, {})
export const Sections = styled(Accordion.Root, {})
export const Choices = styled(Menu.RadioGroup, {})

const system = createSystem(
  defineTheme({ colors: { ink: '#111' }, media: { wide: '(width > 9em)' } }),
)
export const InkPicker = system.styled(Select, { color: '$ink' })

export const looks: VariantProps<typeof Picker>[] = [{ size: 'xl', variant: 'soft', wide: true }]
export const inputLook: VariantProps<typeof Input> = { size: 'lg' }
export const Passing = (props: ComponentProps<typeof BigInput>) => <BigInput {...props} />
export const Toolbar = styled('div', { [`& ${Picker}`]: { margin: 0 } })

declare const tab: 'a' | 'b'

export const kept = [
  <BigInput size="sm" variant="soft" onChange={(event) => event.target.valueAsNumber} />,
  <Raised variant="solid" loading />,
  <Raised variant={{ '@initial': 'ghost', '@md': 'raised' }} />,
  <Pills variant="pills" value={tab} onValueChange={(value) => is<'a' | 'b'>()(value, true)} />,
  <Picker items={['a', 'b']} size="xl" wide onValueChange={(one) => is<'a' | 'b'>()(one, true)} />,
  <TinyPicker items={[1]} size="xs" wide multiple onValueChange={(all) => is<1[]>()(all, true)} />,
  <TinyPicker items={[1]} size="md" />,
  <Search items={['a']} onValueChange={(value) => is<'a' | null>()(value, true)} />,
  <Radios items={[1, 2]} onValueChange={(value) => is<1 | 2>()(value, true)} />,
  <Toggles items={['a']} onValueChange={(value) => is<'a'>()(value, true)} />,
  <Range defaultValue={[5, 9]} onValueChange={(value) => is<number[]>()(value, true)} />,
  <Choices value={tab} onValueChange={(value) => is<'a' | 'b'>()(value, true)} />,
  <InkPicker
    items={['a']}
    color="$ink"
    size={{ '@wide': 'lg' }}
    css={{ '@wide': { fill: '$ink' } }}
  />,
  // @ts-expect-error no item has this value; says `c`
  <Picker items={['a', 'b']} defaultValue="c" />,
  // @ts-expect-error a value that neither has; says `huge`
  <Picker items={['a']} size="huge" />,
  // @ts-expect-error its css is still checked; says `$rde`
  <Picker items={['a']} css={{ color: '$rde' }} />,
  // @ts-expect-error a token that the system lacks; says `$blue`
  <InkPicker items={['a']} css={{ color: '$blue' }} />,
]

export const wrongDefaults = () => {
  // @ts-expect-error a size that the component lacks; says `huge`
  styled(Input, { defaultVariants: { size: 'huge' } })
  // @ts-expect-error a prop that the component lacks; says `Unknown variant szie`
  styled(Select, { defaultVariants: { szie: 'lg' } })
  // @ts-expect-error a misspelt token; says `$rde`
  styled(Dialog.Trigger, { defaultVariants: { color: '$rde' } })
}
