import type { ReactNode } from 'react'

/** What an item's value may be. */
export type ItemValue = string | number

// TypeScript 7 loses a list's plain values if it infers through a `ReactNode`, hence `NoInfer`.

/** One choice in a list, written out in full. */
export interface ItemDetails<Value extends ItemValue = ItemValue, Label = ReactNode> {
  readonly value: Value
  /** What is shown. Without it, the value is. */
  readonly label?: NoInfer<Label> | undefined
  readonly disabled?: boolean | undefined
}

/** Items under a heading. */
export interface ItemGroup<Item> {
  readonly label: NoInfer<ReactNode>
  readonly items: readonly Item[]
}

/** The value of a list control: one item's or none, or with `multiple` an array. */
type Held<Value, Multiple> = Multiple extends true ? readonly Value[] : Value | null

type Widened<Value> = Value extends string ? string : number
type Each<Given> = Given extends readonly (infer Value)[] ? Value : Given

/** A wrong literal is refused, but a plain `string`, as `useState('a')` gives, is not. */
type Accepted<Given, Value, Multiple> =
  Widened<Value> extends Each<Given>
    ? Given extends Held<Widened<Value>, Multiple>
      ? Given
      : Held<Value, Multiple>
    : Held<Value, Multiple>

/** The value props of a list control. `Given` is inferred from what is passed as the value. */
export interface ChoiceProps<Value, Multiple, Given, Cleared = never> {
  /** The chosen value, when you hold it yourself: `null` for none, an array with `multiple`. */
  value?: Accepted<Given, NoInfer<Value>, NoInfer<Multiple>> | undefined
  /** The value at first, and after its form is reset. */
  defaultValue?: Accepted<Given, NoInfer<Value>, NoInfer<Multiple>> | undefined
  /** Called with the new value when the user changes it. */
  onValueChange?:
    | ((value: NoInfer<Multiple extends true ? Value[] : Value | Cleared>) => void)
    | undefined
}

/** A list control's value once its types have been checked. */
export type Chosen = ItemValue | readonly ItemValue[] | null

/** The value as a list, whether or not the control is `multiple`. */
export const listOf = (chosen: Chosen): ItemValue[] => (chosen === null ? [] : [chosen].flat())

type Labelled<Details extends ItemDetails> = Details & { label: NonNullable<Details['label']> }

function assertList(component: string, place: string, items: unknown): void {
  if (!Array.isArray(items)) {
    throw new TypeError(`${component}: ${place} must be an array, not ${typeof items}.`)
  }
}

function inFull<Details extends ItemDetails>(
  component: string,
  place: string,
  item: ItemValue | Details,
): Labelled<Details> {
  const details = typeof item === 'object' ? item : ({ value: item } as Details)
  if (typeof details?.value !== 'string' && typeof details?.value !== 'number') {
    throw new TypeError(
      `${component}: ${place} must be a string, a number, or an object with one as its value.`,
    )
  }
  return { ...details, label: details.label ?? `${details.value}` }
}

/** Writes each item out in full, and refuses a list that is not one. */
export function detailsOf<Details extends ItemDetails>(
  component: string,
  items: readonly (ItemValue | Details)[],
  place = 'items',
): Labelled<Details>[] {
  assertList(component, place, items)
  return items.map((item, index) => inFull(component, `${place}[${index}]`, item))
}

/** A group, or with no `label` a run of items between groups. */
export interface Section<Item> {
  readonly key: number
  readonly label?: ReactNode
  readonly items: Item[]
}

const isGroup = <Item>(entry: unknown): entry is ItemGroup<Item> =>
  typeof entry === 'object' && entry !== null && 'items' in entry && !('value' in entry)

/** `detailsOf` for a list that may hold groups. An empty group is left out. */
export function sectionsOf<Details extends ItemDetails>(
  component: string,
  entries: readonly (ItemValue | Details | ItemGroup<ItemValue | Details>)[],
): Section<Labelled<Details>>[] {
  assertList(component, 'items', entries)
  const sections: Section<Labelled<Details>>[] = []
  entries.forEach((entry, key) => {
    if (isGroup<ItemValue | Details>(entry)) {
      const items = detailsOf(component, entry.items, `items[${key}].items`)
      if (items.length > 0) sections.push({ key, label: entry.label, items })
      return
    }
    const item = inFull(component, `items[${key}]`, entry)
    const last = sections.at(-1)
    if (last && !last.label) last.items.push(item)
    else sections.push({ key, items: [item] })
  })
  return sections
}
