import type { Breakpoint } from '../breakpoints.js'
import type { AnySystem } from './system.js'

// What a system's `css()` gives. Its utils and media are written out, and its tokens have been
// checked, so their text is forgotten: the result then suits any system, and the built-ins too.

type OwnKey<S extends AnySystem> = keyof S['utils'] | Exclude<S['media'], Breakpoint>

type WrittenValue<V, S extends AnySystem> = V extends string
  ? string
  : V extends readonly unknown[]
    ? readonly (string | number)[]
    : V extends object
      ? { [K in keyof V as Exclude<K, OwnKey<S>>]: WrittenValue<V[K], S> }
      : V

type WrittenVariants<Variants> = {
  [Name in keyof Variants]: { [Value in keyof Variants[Name]]: {} }
}

type WrittenCompounds<List> = {
  [I in keyof List]: { [K in keyof List[I]]: K extends 'css' ? {} : List[I][K] }
}

export type Written<C, S extends AnySystem> = C extends object
  ? {
      [K in keyof C as Exclude<K, OwnKey<S>>]: K extends 'variants'
        ? WrittenVariants<C[K]>
        : K extends 'compoundVariants'
          ? WrittenCompounds<C[K]>
          : K extends 'defaultVariants'
            ? C[K]
            : WrittenValue<C[K], S>
    }
  : C
