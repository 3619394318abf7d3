import type { FileInputProps, RejectedFile } from './props.js'

/** Whether `accept`, a list such as `'.pdf,image/*'`, allows a file. */
function isAccepted({ name, type }: File, accept = ''): boolean {
  // A browser ignores an entry that is neither an extension nor a type.
  const kinds = accept
    .toLowerCase()
    .split(',')
    .map((kind) => kind.trim())
    .filter((kind) => /^\.|\//.test(kind))
  const allows = (kind: string): boolean => {
    if (kind.startsWith('.')) return name.toLowerCase().endsWith(kind)
    if (kind === '*/*') return true
    return kind.endsWith('/*') ? type.startsWith(kind.slice(0, -1)) : type === kind
  }
  return kinds.length === 0 || kinds.some(allows)
}

/** Each choice of the same file gives a new object, so files are told apart by this. */
export const keyOf = (file: File): string => `${file.size}/${file.lastModified}/${file.name}`

/** The files to hold once `offered` have been chosen: added with `multiple`, else in their place. */
export function admit(
  held: readonly File[],
  offered: readonly File[],
  { accept, maxSize, multiple }: Pick<FileInputProps, 'accept' | 'maxSize' | 'multiple'>,
): { files: File[]; rejected: RejectedFile[] } {
  const taken: File[] = []
  const rejected: RejectedFile[] = []
  for (const file of offered) {
    if (!isAccepted(file, accept)) rejected.push({ file, reason: 'type' })
    else if (file.size > (maxSize ?? Infinity)) rejected.push({ file, reason: 'size' })
    else if (!multiple && taken.length > 0) rejected.push({ file, reason: 'count' })
    else taken.push(file)
  }
  const all = multiple || taken.length === 0 ? [...held, ...taken] : taken
  return { files: [...new Map(all.map((file) => [keyOf(file), file])).values()], rejected }
}

export const areSame = (some: readonly File[], others: readonly File[]): boolean =>
  some.length === others.length && some.every((file, index) => file === others[index])

/** Puts files in a native input, from which its form takes them. */
export function fill(input: HTMLInputElement, files: readonly File[]): void {
  if (areSame([...(input.files ?? [])], files)) return
  if (files.length === 0) input.value = ''
  // jsdom has none.
  else if (typeof DataTransfer === 'function') {
    const transfer = new DataTransfer()
    for (const file of files) transfer.items.add(file)
    input.files = transfer.files
  }
}

const UNITS = ['kilobyte', 'megabyte', 'gigabyte']

/** A size in the browser's locale, such as `1.2 MB`. */
export function sizeText(bytes: number): string {
  let amount = bytes > 0 ? Math.max(bytes / 1000, 0.1) : 0
  let step = 0
  for (; amount >= 999.95 && step < UNITS.length - 1; step++) amount /= 1000
  return amount.toLocaleString(undefined, {
    style: 'unit',
    unit: UNITS[step],
    maximumFractionDigits: 1,
  })
}
