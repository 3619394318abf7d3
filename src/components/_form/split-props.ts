const OF_BOX = ['className', 'style', 'hidden', 'dir', 'data-size', 'data-variant'] as const

// `onChange` comes with a spread `field` of react-hook-form, and would be told of the typed text.
const TAKEN = ['value', 'defaultValue', 'onValueChange', 'onChange'] as const

type BoxKey = (typeof OF_BOX)[number]

interface Split<Props, RootKey extends keyof Props> {
  /** For the outermost element. */
  box: Pick<Props, BoxKey & keyof Props>
  /** For the Base UI root. */
  root: Pick<Props, RootKey>
  rest: Omit<Props, BoxKey | RootKey | (typeof TAKEN)[number]>
}

/** Shares out the props of a control that has several parts, less those of `useFormValue`. */
export function splitProps<Props extends object, RootKey extends keyof Props>(
  props: Props,
  ofRoot: readonly RootKey[],
): Split<Props, RootKey> {
  const split: Record<'box' | 'root' | 'rest', Record<string, unknown>> = {
    box: {},
    root: {},
    rest: {},
  }
  for (const [name, value] of Object.entries(props)) {
    const isIn = (names: readonly PropertyKey[]): boolean => names.includes(name)
    // To Base UI, an attribute set to `undefined` overrules its own.
    if (value === undefined || isIn(TAKEN)) continue
    split[isIn(OF_BOX) ? 'box' : isIn(ofRoot) ? 'root' : 'rest'][name] = value
  }
  return split as never
}
