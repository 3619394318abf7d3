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

/** Stricter than assignability both ways: it tells `string` from `string & {}`. */
export type IsSame<A, B> =
  (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false
