import type { ReactNode } from 'react'

/** What an item's value may be. */
export type ItemValue = string | number

/** One choice in a list, written out in full. */
export interface ItemDetails<Value extends ItemValue = ItemValue, Label = ReactNode> {
  readonly value: Value
  /** What is shown. Without it, the value is. */
  readonly label?: Label | undefined
  readonly disabled?: boolean | undefined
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

/** Writes each item out in full, and refuses a list that is not one. */
export function detailsOf<Details extends ItemDetails>(
  component: string,
  items: readonly (ItemValue | Details)[],
): (Details & { label: NonNullable<Details['label']> })[] {
  if (!Array.isArray(items)) {
    throw new TypeError(`${component}: items must be an array, not ${typeof items}.`)
  }
  return items.map((item: ItemValue | Details, index) => {
    const details = typeof item === 'object' ? item : ({ value: item } as Details)
    if (typeof details?.value !== 'string' && typeof details?.value !== 'number') {
      throw new TypeError(
        `${component}: items[${index}] must be a string, a number, or an object with one as its value.`,
      )
    }
    return { ...details, label: details.label ?? `${details.value}` }
  })
}
