// oxlint-disable react/jsx-key -- these lists are compiled, never rendered
import {
  Checkbox,
  Combobox,
  Field,
  IconButton,
  Input,
  NumberField,
  RadioGroup,
  Select,
  Slider,
  styled,
  Switch,
  Textarea,
  ToggleGroup,
} from 'huetype'
import type { InputProps, SelectItem, SelectProps, StyleProps } from 'huetype'
import { useRef, useState } from 'react'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

/** `is<Expected>()(value, true)` compiles only where the value has exactly that type. */
declare function is<Expected>(): <Actual>(value: Actual, same: Same<Actual, Expected>) => void

export const iconButtons = [
  <IconButton aria-label="Close" variant="ghost" loading />,
  <IconButton aria-label="Home" as="a" href="/" />,
  // @ts-expect-error an icon button needs a label
  <IconButton variant="ghost" />,
]

const RoundButton = styled(IconButton, { borderRadius: '$full' })

export const restyledIconButtons = [
  <RoundButton aria-label="Close" />,
  // @ts-expect-error restyling does not lift the need for a label
  <RoundButton />,
]

export const tokens = [
  <Input color="$blue-500" size={{ '@initial': 'sm', '@md': 'lg' }} />,
  // @ts-expect-error a misspelt colour token
  <Input color="$blu-500" />,
  <Input size="lg" variant="soft" />,
  // @ts-expect-error size is ours, not the native count of characters
  <Input size={20} />,
  // @ts-expect-error a box of text has no solid variant
  <Input variant="solid" />,
  <Field label="Email" css={{ gap: '$2' }} />,
  // @ts-expect-error a colour token as a space
  <Field label="Email" css={{ gap: '$blue' }} />,
  <Textarea rows={4} css={{ border: '1px solid $blue-500' }} />,
  // @ts-expect-error a misspelt token inside a value
  <Textarea rows={4} css={{ border: '1px solid $blu-500' }} />,
  <Select items={['a']} css={{ color: '$red' }} />,
  // @ts-expect-error css is still checked beside inferred items
  <Select items={['a']} css={{ color: '$rde' }} />,
  <Combobox items={['a']} css={{ '&:hover': { color: '$red' } }} />,
  // @ts-expect-error and at any depth
  <Combobox items={['a']} css={{ '&:hover': { color: '$rde' } }} />,
  <RadioGroup items={['a']} css={{ gap: '$4' }} />,
  // @ts-expect-error there is no such space
  <RadioGroup items={['a']} css={{ gap: '$40' }} />,
  <ToggleGroup items={['a']} css={{ margin: '$4' }} />,
  // @ts-expect-error there is no such space
  <ToggleGroup items={['a']} css={{ margin: '$40' }} />,
  <Slider css={{ margin: '$4' }} />,
  // @ts-expect-error there is no such space
  <Slider css={{ margin: '$40' }} />,
  <Switch color="$success" />,
  // @ts-expect-error a space token as a colour
  <Switch color="$4" />,
]

const plans = [
  { value: 'free', label: 'Free' },
  { value: 'pro', label: <b>Pro</b>, disabled: true },
] as const

export const inferredValues = [
  <Select items={['a', 'b']} onValueChange={(value) => is<'a' | 'b'>()(value, true)} />,
  <Select items={plans} onValueChange={(value) => is<'free' | 'pro'>()(value, true)} />,
  <Select items={[10, { value: 20 }]} onValueChange={(value) => is<10 | 20>()(value, true)} />,
  <Select items={['a', 'b']} multiple onValueChange={(all) => is<('a' | 'b')[]>()(all, true)} />,
  <Combobox items={['a', 'b']} onValueChange={(value) => is<'a' | 'b' | null>()(value, true)} />,
  <Combobox items={['a', 'b']} multiple onValueChange={(all) => is<('a' | 'b')[]>()(all, true)} />,
  <RadioGroup items={plans} onValueChange={(value) => is<'free' | 'pro'>()(value, true)} />,
  <ToggleGroup
    items={[{ value: 'a' }, { value: 'b' }]}
    onValueChange={(value) => is<'a' | 'b'>()(value, true)}
  />,
  <Slider defaultValue={5} onValueChange={(value) => is<number>()(value, true)} />,
  <Slider defaultValue={[5, 9]} onValueChange={(value) => is<number[]>()(value, true)} />,
  <NumberField onValueChange={(value) => is<number | null>()(value, true)} />,
  <Checkbox onCheckedChange={(checked) => is<boolean>()(checked, true)} />,
  <Input onChange={(event) => is<string>()(event.target.value, true)} />,
]

const groups = [
  { label: 'Fruit', items: ['apple', { value: 'pear', label: 'Pear' }] },
  { label: 'Roots', items: ['beet'] },
] as const

export const groupedValues = [
  <Select items={groups} onValueChange={(value) => is<'apple' | 'pear' | 'beet'>()(value, true)} />,
  <Select items={['any', { label: 'Fruit', items: ['apple'] }]} defaultValue="apple" />,
  <Combobox items={['any', ...groups]} multiple defaultValue={['any', 'pear']} />,
  // @ts-expect-error no item of any group has this value
  <Select items={groups} defaultValue="plum" />,
  // @ts-expect-error a group's label is not a value
  <Combobox items={groups} defaultValue="Fruit" />,
  // @ts-expect-error nor is it where the groups are written in place
  <Select items={[{ label: 'Fruit', items: ['apple'] }]} defaultValue="Fruit" />,
  // @ts-expect-error groups do not nest
  <Select items={[{ label: 'Food', items: groups }]} />,
  // @ts-expect-error radios have no groups
  <RadioGroup items={groups} />,
]

export const givenValues = [
  <Select items={['a', 'b']} defaultValue="a" />,
  // @ts-expect-error no item has this value
  <Select items={['a', 'b']} defaultValue="c" />,
  <Select items={plans} value={null} />,
  // @ts-expect-error a label is not a value
  <Select items={plans} value="Free" />,
  <Select items={['a', 'b']} multiple value={['a']} />,
  // @ts-expect-error multiple takes an array
  <Select items={['a', 'b']} multiple value="a" />,
  // @ts-expect-error an array needs multiple
  <Select items={['a', 'b']} value={['a']} />,
  <ToggleGroup items={['a', 'b']} multiple defaultValue={[]} />,
  // @ts-expect-error no item has the second value
  <ToggleGroup items={['a', 'b']} multiple defaultValue={['a', 'c']} />,
  <RadioGroup items={[1, 2]} defaultValue={1} />,
  // @ts-expect-error these values are numbers
  <RadioGroup items={[1, 2]} defaultValue="1" />,
  <Combobox items={[{ value: 'a', label: 'A' }]} />,
  // @ts-expect-error a label that is searched must be text
  <Combobox items={[{ value: 'a', label: <b>A</b> }]} />,
  // @ts-expect-error items are required
  <Combobox />,
  <NumberField value={1} />,
  // @ts-expect-error the value is a number
  <NumberField value="1" />,
]

export function State({ fetched }: { fetched: SelectItem[] }) {
  const [text, setText] = useState('a')
  const [maybe, setMaybe] = useState<string | null>(null)
  const [unset, setUnset] = useState<string>()
  const [plan, setPlan] = useState<'free' | 'pro'>('free')
  const [texts, setTexts] = useState<string[]>([])
  const [count, setCount] = useState(10)
  const [range, setRange] = useState<[number, number]>([1, 2])
  return [
    <Select items={['a', 'b']} value={text} onValueChange={setText} />,
    <Select items={['a', 'b']} value={unset} onValueChange={setUnset} />,
    <Select items={fetched} value={text} onValueChange={setText} />,
    <Select items={[10, 20]} value={count} onValueChange={setCount} />,
    // @ts-expect-error a string cannot be one of these numbers
    <Select items={[10, 20]} value={text} />,
    <RadioGroup items={plans} value={plan} onValueChange={setPlan} />,
    // @ts-expect-error the state cannot hold the third item
    <RadioGroup items={['free', 'pro', 'team']} value={plan} onValueChange={setPlan} />,
    <Combobox items={['a', 'b']} value={maybe} onValueChange={setMaybe} />,
    // @ts-expect-error a combobox can be emptied
    <Combobox items={['a', 'b']} value={text} onValueChange={setText} />,
    <ToggleGroup items={['a', 'b']} multiple value={texts} onValueChange={setTexts} />,
    <Slider value={count} onValueChange={setCount} />,
    <Slider value={range} onValueChange={setRange} />,
    // @ts-expect-error a range reports an array
    <Slider value={range} onValueChange={setCount} />,
  ]
}

export function Refs() {
  const input = useRef<HTMLInputElement>(null)
  const button = useRef<HTMLButtonElement>(null)
  return [
    <Checkbox ref={input} />,
    <Combobox items={['a']} ref={input} />,
    <Select items={['a']} ref={button} />,
    // @ts-expect-error the ref is the input's
    <NumberField ref={button} />,
  ]
}

interface SearchProps extends InputProps, StyleProps {}
export const Search = (props: SearchProps) => <Input type="search" {...props} />

export const PlanSelect = (props: Omit<SelectProps<'free' | 'pro'>, 'items'>) => (
  <Select items={plans} {...props} />
)

export const WideSelect = <Value extends string>(props: SelectProps<Value>) => (
  <Select {...props} css={{ width: '100%' }} />
)

const NarrowSelect = styled(Select, { maxWidth: 200 })
export const restyled = <NarrowSelect items={['a', 'b']} defaultValue="a" size="sm" />
