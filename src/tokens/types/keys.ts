/** A key as a string. */
export type Text<K> = `${K & (string | number)}`

/** What `T` has at a key, or an empty object. */
export type At<T, K> = K extends keyof T ? NonNullable<T[K]> : {}

/** The keys of what `T` has at a key, as strings. */
export type KeysAt<T, K> = Text<keyof At<T, K>>

/** `T` with `Prefix` before each key: `PrefixKeys<{ red: string }, '$'>` is `{ $red: string }`. */
export type PrefixKeys<T, Prefix extends string> = { [K in keyof T as `${Prefix}${Text<K>}`]: T[K] }

/** `T` with `Suffix` after each key: `SuffixKeys<{ red: 1 }, '-500'>` is `{ 'red-500': 1 }`. */
export type SuffixKeys<T, Suffix extends string> = { [K in keyof T as `${Text<K>}${Suffix}`]: T[K] }

/** A string, or the keys of an object, without `Prefix`: `StripPrefix<'$red', '$'>` is `'red'`. */
export type StripPrefix<T, Prefix extends string> = T extends `${Prefix}${infer Rest}`
  ? Rest
  : T extends object
    ? { [K in keyof T as K extends `${Prefix}${infer Rest}` ? Rest : K]: T[K] }
    : T

/** A string, or the keys of an object, without `Suffix`: `StripSuffix<'4px', 'px'>` is `'4'`. */
export type StripSuffix<T, Suffix extends string> = T extends `${infer Rest}${Suffix}`
  ? Rest
  : T extends object
    ? { [K in keyof T as K extends `${infer Rest}${Suffix}` ? Rest : K]: T[K] }
    : T
