/**
 * The parameters that show a file as a story's code. Other stories are printed from the elements
 * that they draw, which cannot show a hook or a value that is worked out.
 */
export const source = (code: string) => ({ docs: { source: { code } } })
