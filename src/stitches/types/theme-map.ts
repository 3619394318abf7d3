type Edge = 'Top' | 'Right' | 'Bottom' | 'Left'
type Flow = `${'Block' | 'Inline'}${'' | 'Start' | 'End'}`

type SpaceProperty =
  | `${'margin' | 'padding' | 'scrollMargin' | 'scrollPadding'}${'' | Edge | Flow}`
  | `scroll${'Margin' | 'Padding'}${'X' | 'Y'}`
  | `inset${'' | Flow}`
  | Lowercase<Edge>
  | 'gap'
  | `${'row' | 'column' | 'grid' | 'gridRow' | 'gridColumn'}Gap`

type ColorProperty =
  | `background${'' | 'Color' | 'Image'}`
  | `border${'' | Edge | Flow | 'Image'}`
  | `${`border${'' | Edge}` | 'caret' | 'columnRule' | 'outline' | 'textDecoration'}Color`
  | 'color'
  | 'fill'
  | 'outline'
  | 'stroke'

type Extent = 'Width' | 'Height' | 'BlockSize' | 'InlineSize'

type SizeProperty =
  | Uncapitalize<Extent>
  | `${'min' | 'max'}${Extent}`
  | 'flexBasis'
  | `gridTemplate${'Columns' | 'Rows'}`

/** The scale of each property, unless a config has a `themeMap`. */
export interface DefaultThemeMap
  extends
    Record<SpaceProperty, 'space'>,
    Record<ColorProperty, 'colors'>,
    Record<SizeProperty, 'sizes'>,
    Record<`border${'' | Edge}Width`, 'borderWidths'>,
    Record<`border${'' | Edge}Style`, 'borderStyles'>,
    Record<`border${'' | `${'Top' | 'Bottom'}${'Left' | 'Right'}`}Radius`, 'radii'>,
    Record<`${'box' | 'text'}Shadow`, 'shadows'> {
  fontFamily: 'fonts'
  fontSize: 'fontSizes'
  fontWeight: 'fontWeights'
  letterSpacing: 'letterSpacings'
  lineHeight: 'lineHeights'
  transition: 'transitions'
  zIndex: 'zIndices'
}
