import type { Properties, StandardProperties, SvgProperties } from 'csstype'
import type { Tokens } from '../../tokens/types/check-value.js'
import type { Breakpoint } from '../breakpoints.js'
import type { AnySystem, ObjectValue, OfScale, RegisteredSystem, ScaleIn } from './system.js'

/** The name of a CSS property, in camel case. */
export type Property = keyof Properties

/** The tokens of one scale. */
export type ScaleTokens<Scale, S extends AnySystem> = Tokens<Scale, S['names']>

/** The tokens that can stand alone as the value of a property with this scale. */
export type TokensOf<Scale, S extends AnySystem> = Scale extends 'colors'
  ? ScaleTokens<Scale, S> | `$tone${ScaleTokens<'tone', S>}`
  : ScaleTokens<Scale, S>

/** A value that leaves its declaration out, as in `active && '$red'`. */
export type Absent = false | null | undefined

/** Values to try in order: the last that a browser knows holds. */
export type Fallbacks = readonly (string | number)[]

type Unlisted = (string & {}) | number | Fallbacks | Absent

/** A spread has the compiler work out every property, so prefixed and obsolete ones offer none. */
type OfferedIn<P, S extends AnySystem> = P extends keyof StandardProperties | keyof SvgProperties
  ? TokensOf<ScaleIn<P, S>, S>
  : never

// Mapping over `Properties` itself keeps each property's documentation for the editor.
type Declarations<S extends AnySystem> = {
  [P in keyof Properties]?: OfferedIn<P, S> | Properties[P] | Unlisted | ObjectValue<S>
}

type Breakpoints<S extends AnySystem> = { [When in Breakpoint]?: Block<S> | Absent }

export interface KnownKeys<in out S extends AnySystem> extends Declarations<S>, Breakpoints<S> {
  /** The colour from which `$tone$fill`, `$tone$on` and the rest are derived, here and inside. */
  tone?: ScaleTokens<'colors', S> | (string & {}) | Absent
  /** Sets font family, size, weight, line height and letter spacing from a text style. */
  textStyle?: ScaleTokens<'textStyles', S> | (string & {}) | Absent
}

/**
 * Any style object. It offers tokens in an editor, but only `styled`, a `css` prop and `css()`
 * can see a value's text and check it.
 */
export interface Css<in out S extends AnySystem = RegisteredSystem> extends KnownKeys<S> {
  [selectorOrVariable: string]:
    | Block<S>
    | string
    | number
    | Fallbacks
    | Absent
    | UtilValue<S>
    | ObjectValue<S>
}

type Offered<Takes, S extends AnySystem> =
  Takes extends OfScale<infer Scale> ? TokensOf<Scale, S> | (string & {}) : Takes

type UtilValue<S extends AnySystem> = Exclude<S['utils'][keyof S['utils']], OfScale>

type OwnKey<S extends AnySystem> = Exclude<S['media'], Breakpoint> | keyof S['utils']

/** A system's media and utils, for an editor to offer. An interface cannot list them. */
export type SystemKeys<S extends AnySystem> = [OwnKey<S>] extends [never]
  ? unknown
  : {
      [K in OwnKey<S>]?: K extends keyof S['utils']
        ? Offered<S['utils'][K], S> | Unlisted
        : Block<S> | Absent
    }

/** Any style object, with every key that an editor should offer in it. */
export type Block<S extends AnySystem> = S extends { css: infer Own } ? Own : Css<S> & SystemKeys<S>

/** Any arguments. As their constraint, `Block` keeps the text of a value in `a ? b : c`. */
export type AnyList<S extends AnySystem> = readonly (Block<S> | {} | null | undefined)[]

/** What a list is inferred from. Item by item, an editor can leave out the one being written. */
export type GivenList<List> = { [I in keyof List]: List[I] }

/** The type with which any styles of `S` are annotated. Another dialect has its own. */
export type CssIn<S extends AnySystem> = S extends { css: infer Own } ? Own : Css<S>

/** That type as it is when it is given no system. */
export type StockCssIn<S> = S extends { stockCss: infer Own } ? Own : Css
