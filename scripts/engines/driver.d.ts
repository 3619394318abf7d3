/** What each engine provides. */
export interface Driver {
  version: string
  goto: (url: string) => Promise<unknown>
  /** The value of an expression in the page, once awaited. */
  run: (expression: string) => Promise<string>
  /** Sizes the viewport. */
  resize: (width: number, height: number) => Promise<unknown>
  /** Clicks with the real pointer. */
  click: (selector: string) => Promise<unknown>
  /** The viewport, as a PNG. */
  screenshot: () => Promise<Uint8Array>
  close: () => Promise<unknown>
}
