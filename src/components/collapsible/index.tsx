import { Collapsible as Base } from '@base-ui/react/collapsible'
import type { CssComponent } from '../../style/types/component.js'
import { basePart, type BaseProps } from '../_element/base-part.js'
import { enclosed } from '../_element/text.js'
import { CHEVRON_DOWN, Icon } from '../_look/icon.js'
import { REDUCED_MOTION } from '../_look/styles.js'
import { ButtonSlot } from '../_popup/button-slot.js'
import { OF_BUTTON, type PopupButtonProps } from '../_popup/buttons.js'

/** The props of `Collapsible.Root`: `open`, `defaultOpen`, `onOpenChange` and `disabled`. */
export interface RootProps extends BaseProps<typeof Base.Root> {}

/** Holds a trigger and the panel that it shows and hides. */
export const Root: CssComponent<RootProps> = /* @__PURE__ */ basePart('collapsible', Base.Root, {
  minWidth: 0,
})

/** The props of `Collapsible.Trigger`. It is `ghost` and `$neutral` by default. */
export interface TriggerProps extends PopupButtonProps {}

/** A `Button` with a chevron that turns, or what `render` gives. */
export const Trigger: CssComponent<TriggerProps> = /* @__PURE__ */ basePart(
  'collapsible-trigger',
  Base.Trigger,
  {
    '& > [data-chevron]': {
      marginInline: 'auto -.3em',
      transition: 'rotate $normal',
      [REDUCED_MOTION]: { transition: 'none' },
    },
    '&[data-panel-open] > [data-chevron]': { rotate: '180deg' },
  },
  {
    passes: OF_BUTTON,
    render: (base, props) =>
      props.render ? (
        <ButtonSlot {...props} base={base} />
      ) : (
        <ButtonSlot color="$neutral" variant="ghost" {...props} base={base}>
          {enclosed(props.children)}
          <Icon path={CHEVRON_DOWN} data-chevron="" />
        </ButtonSlot>
      ),
  },
)

/** The props of `Collapsible.Panel`. */
export interface PanelProps extends BaseProps<typeof Base.Panel> {}

/** What shows and hides. Put padding on an element inside it, so that it can close fully. */
export const Panel: CssComponent<PanelProps> = /* @__PURE__ */ basePart(
  'collapsible-panel',
  Base.Panel,
  {
    // Keeps its children's margins inside the height that is measured.
    alignContent: 'start',
    height: 'var(--collapsible-panel-height)',
    // `overflow` would cut the focus ring of a control at its edge.
    clipPath: 'inset(-4px)',
    transition: 'height $normal ease-out,opacity $normal',
    '&[data-starting-style],&[data-ending-style]': { height: 0, opacity: 0 },
    [REDUCED_MOTION]: { transition: 'none' },
  },
)
