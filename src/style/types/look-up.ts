// The compiler cannot see into a conditional type while its input is a type parameter. It can
// see into `Table[Key]`, through the constraint of `Key`, so the hot types are written that way.

/** `Key`; but while `Input` is a type parameter, its constraint is `Meanwhile` alone. */
export type KeyOr<Input, Key, Meanwhile> = Settle<
  [Input] extends [unknown] ? 'known' : string,
  Key,
  Meanwhile
>

type Settle<State, Key, Meanwhile> = State extends unknown
  ? string extends State
    ? Meanwhile
    : Key
  : never

/**
 * `Final`, once `Input` has been inferred from `Given`. Until then the compiler sees `Given` alone,
 * and so does not merge hundreds of props for every form that `Final` could take.
 */
export type Inferring<Input, Given, Final> = [Input] extends [unknown]
  ? { final: Final; meanwhile: never }[KeyOr<Input, 'final', 'meanwhile'>]
  : Given

/** Stricter than assignability both ways: it tells `string` from `string & {}`. */
export type IsSame<A, B> =
  (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false

// An exported alias of a union or a mapped type would be named in users' declarations, which
// cannot reach it. That is why some types here are conditional for no other reason.

/** Makes an editor or a declaration file spell a type out, so that no internal name shows. */
export type Spelt<T> = T extends unknown ? { [K in keyof T]: T[K] } : never

/** Unlike `Omit`, it keeps the members of a union apart, and the keys beside an index signature. */
export type Without<Props, Keys> = Props extends unknown ? Rest<Props, Keys> : never

type Rest<Props, Keys> = { [K in keyof Props as K extends Keys ? never : K]: Props[K] }
