import { Breadcrumbs, CheckboxGroup, DateInput, defineComponents, Drawer, FileInput } from 'huetype'
import { Meter, NavLink, OtpField, Pagination, PasswordInput, RadioCards } from 'huetype'
import { styled, Toolbar, type Labels } from 'huetype'
import { useState, type ComponentProps } from 'react'

const DAYS = ['mon', { value: 'tue', label: 'Tuesday' }] as const
const Days = styled(CheckboxGroup, { gap: '$4' })
const Cards = styled(RadioCards, { defaultVariants: { size: 'lg' } })

export function Choices() {
  const [days, setDays] = useState<('mon' | 'tue')[]>([])
  const [day, setDay] = useState<'mon' | 'tue'>('mon')
  return [
    <CheckboxGroup items={DAYS} value={days} onValueChange={setDays} />,
    // @ts-expect-error no item has this value
    <CheckboxGroup items={DAYS} defaultValue={['mon', 'sun']} />,
    // @ts-expect-error the value is an array
    <CheckboxGroup items={DAYS} defaultValue="mon" />,
    <Days items={DAYS} onValueChange={setDays} />,
    // @ts-expect-error restyling keeps the check
    <Days items={DAYS} value={['sun']} />,
    <RadioCards items={DAYS} value={day} onValueChange={setDay} columns={{ '@md': 2 }} />,
    // @ts-expect-error no item has this value
    <RadioCards items={[1, 2]} defaultValue={3} />,
    // @ts-expect-error restyling keeps the check
    <Cards items={DAYS} defaultValue="sun" />,
  ]
}

export const controls = [
  <DateInput type="time" color="$blue-500" />,
  // @ts-expect-error not a date or a time
  <DateInput type="email" />,
  // @ts-expect-error its type follows its button
  <PasswordInput type="text" />,
  <OtpField onValueComplete={(code) => code.trim()} />,
  // @ts-expect-error a number would lose its leading zeros
  <OtpField value={123} />,
  <FileInput onValueChange={(files) => files.map((file) => file.name)} />,
  // @ts-expect-error a misspelt colour token
  <FileInput color="$blu" />,
]

declare function RouterLink(props: ComponentProps<'a'> & { to: string }): null
declare function HrefLink(props: ComponentProps<'a'> & { href: string | URL }): null

export const navigation = [
  <NavLink as={RouterLink} to="/" current />,
  // @ts-expect-error the router's link needs its own props
  <NavLink as={RouterLink} />,
  <Breadcrumbs.Item as={RouterLink} to="/" />,
  <Pagination count={9} href="/orders?page={page}" linkAs={HrefLink} />,
  <Pagination count={9} href={(page) => `/orders/${page.toFixed()}`} />,
  // @ts-expect-error every page would have the same address
  <Pagination count={9} href="/orders" />,
  // @ts-expect-error this link would be given no `to`
  <Pagination count={9} href="/{page}" linkAs={RouterLink} />,
  <Toolbar.Toggle pressed onPressedChange={(pressed) => !pressed} />,
  // @ts-expect-error not a side
  <Drawer.Root side="middle" />,
  // @ts-expect-error a meter always has a value
  <Meter />,
]

export const looks = defineComponents({
  NavLink: { borderRadius: '$full' },
  'Drawer.Content': { padding: '$8' },
})

export const words: Labels = { nextPage: 'Seuraava', removeFile: 'Poista {name}' }
