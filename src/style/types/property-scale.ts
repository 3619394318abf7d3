import type { Properties } from 'csstype'

type Side = 'top' | 'right' | 'bottom' | 'left' | 'block' | 'inline' | 'before' | 'after'

type ColorEnding =
  | `color${'' | 's'}`
  | `image${'' | 'source'}`
  | 'background'
  | 'caret'
  | 'columnrule'
  | 'decoration'
  | 'emphasis'
  | 'filter'
  | 'mask'
  | 'outline'
  | 'stroke'

/** What follows `border` in a shorthand that holds a colour. */
type BorderSide = `${'' | Side}${'' | 'start' | 'end' | 'source'}`

type OwnScales = {
  fill: 'colors'
  fontfamily: 'fonts'
  fontsize: 'fontSizes'
  fontweight: 'fontWeights'
  lineheight: 'lineHeights'
  letterspacing: 'letterSpacings'
  opacity: 'opacities'
  zindex: 'zIndices'
}

/** Properties whose lengths csstype does not show, as they stand inside functions. */
type HiddenLength =
  | `${string}${'transform' | 'clippath'}`
  | `${string}snappoints${string}`
  | 'grid'
  | 'gridtemplate'
  | 'clip'
  | 'pathlength'
  | 'shapeoutside'

/** In csstype, a length is any text or the literal `0`. */
type TakesLength<P> = P extends keyof Properties
  ? [Extract<Properties[P], 0>] extends [never]
    ? false
    : true
  : false

type Size =
  | `${'' | 'min' | 'max'}${'width' | 'height' | 'inlinesize' | 'blocksize'}`
  | 'flexbasis'
  | `grid${'template' | 'auto'}${'columns' | 'rows'}`

/** The scale of a property that takes a length. */
type LengthScale<Name> = Name extends Size
  ? 'sizes'
  : Name extends `${'border' | 'outline'}${string}width`
    ? 'borderWidths'
    : 'space'

type ScaleOfName<Name, P> = Name extends `${string}${ColorEnding}`
  ? 'colors'
  : Name extends keyof OwnScales
    ? OwnScales[Name]
    : Name extends `${string}radius${string}`
      ? 'radii'
      : Name extends `${string}shadow`
        ? 'shadows'
        : Name extends `${string}${'transition' | 'animation' | 'duration' | `delay${'' | 'start' | 'end'}`}`
          ? 'durations'
          : Name extends `${string}timingfunction`
            ? 'easings'
            : Name extends `${string}texttransform` | 'mozforcebrokenimageicon'
              ? 'none'
              : Name extends HiddenLength
                ? LengthScale<Name>
                : TakesLength<P> extends false
                  ? 'none'
                  : LengthScale<Name>

// As endings, the sides would be 36 more patterns to try on each of 800 properties.
type ScaleOfAny<Name, P> = Name extends `${string}border${infer Rest}`
  ? Rest extends BorderSide
    ? 'colors'
    : ScaleOfName<Name, P>
  : ScaleOfName<Name, P>

/** The scale that a bare `$token` means in a property; `'none'` where it must name its scale. */
export type ScaleOf<P> = P extends `${'--' | '$$'}${string}`
  ? 'colors'
  : ScaleOfAny<Lowercase<P & string>, P>
