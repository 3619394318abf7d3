import type { DataType } from 'csstype'
import type { Bare } from '../../tokens/types/check-value.js'

// What a `strict` system refuses: a colour that is written out, wherever it stands in a value.

type ColorFunction =
  | `${'rgb' | 'hsl'}${'' | 'a'}`
  | `${'' | 'ok'}${'lab' | 'lch'}`
  | 'hwb'
  | 'color'

type Replace<
  S,
  From extends string,
  To extends string,
  Done extends string = '',
> = S extends `${infer Before}${From}${infer After}`
  ? Replace<After, From, To, `${Done}${Before}${To}`>
  : `${Done}${S & string}`

type Unpunctuated<S, Marks = [',', ')', '/', '!', ';', '\n', '\t']> = Marks extends [
  infer Mark extends string,
  ...infer Rest,
]
  ? Unpunctuated<Replace<S, Mark, ' '>, Rest>
  : Replace<S, '(', '( '>

/** A relative colour, or one made of variables, may come from a token. */
type Derived = `${'from ' | 'var(' | '$'}${string}`

type RawWord<Word, Rest> = Word extends DataType.NamedColor | `#${string}`
  ? Word
  : Word extends `${ColorFunction}(`
    ? Rest extends Derived | ` ${string}from ${string}`
      ? never
      : `${Word})`
    : never

type RawWords<S, Found = never> = S extends `${infer Word} ${infer Rest}`
  ? RawWords<Rest, Found | RawWord<Word, Rest>>
  : Found

/** A message for each raw colour in `V`; `never` if it has none. */
export type RawColorFaults<V> = V extends string
  ? `#${string}` extends V
    ? never
    : `Raw colour ${RawWords<`${Unpunctuated<Lowercase<Bare<V> & string>>} `> & string}: this system is strict, so write a colour token`
  : never
