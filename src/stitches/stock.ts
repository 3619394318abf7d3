import { createInstance } from './create-stitches.js'

let instance: Record<string, unknown> | undefined

/** One function of an instance with no config. That adds a sheet, so it waits for a first call. */
export const stockFunction =
  (name: string) =>
  (...given: unknown[]): unknown =>
    ((instance ??= createInstance())[name] as (...given: unknown[]) => unknown)(...given)
