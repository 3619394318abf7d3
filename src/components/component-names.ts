/**
 * The built-in components and parts that `defineComponents` can restyle. `AlertDialog` shares the
 * parts of `Dialog`, and `Toast` is each toast that the provider shows.
 */
export const COMPONENT_NAMES = [
  'Accordion.Item',
  'Accordion.Panel',
  'Accordion.Root',
  'Accordion.Trigger',
  'Alert',
  'AlertDialog.Trigger',
  'Avatar',
  'Badge',
  'Box',
  'Button',
  'Card',
  'Checkbox',
  'Code',
  'Combobox',
  'Dialog.Actions',
  'Dialog.Close',
  'Dialog.Content',
  'Dialog.Description',
  'Dialog.Title',
  'Dialog.Trigger',
  'Field',
  'Grid',
  'Heading',
  'IconButton',
  'Input',
  'Kbd',
  'Link',
  'Menu.CheckboxItem',
  'Menu.Content',
  'Menu.Group',
  'Menu.GroupLabel',
  'Menu.Item',
  'Menu.LinkItem',
  'Menu.RadioGroup',
  'Menu.RadioItem',
  'Menu.Separator',
  'Menu.SubmenuTrigger',
  'Menu.Trigger',
  'NumberField',
  'Popover.Close',
  'Popover.Content',
  'Popover.Description',
  'Popover.Title',
  'Popover.Trigger',
  'Progress',
  'RadioGroup',
  'Select',
  'Separator',
  'Skeleton',
  'Slider',
  'Spinner',
  'Stack',
  'Switch',
  'Table.Body',
  'Table.Caption',
  'Table.Cell',
  'Table.Footer',
  'Table.Header',
  'Table.HeaderCell',
  'Table.Root',
  'Table.Row',
  'Tabs.List',
  'Tabs.Panel',
  'Tabs.Root',
  'Tabs.Tab',
  'Text',
  'Textarea',
  'ThemeScope',
  'ToggleGroup',
  'Tooltip',
  'VisuallyHidden',
  'Toast',
  'Toast.Provider',
] as const

/** The name of a built-in component or part: `'Button'`, `'Dialog.Content'`. */
export type ComponentName = (typeof COMPONENT_NAMES)[number]

/** Where the stable class is not just the name with dashes. */
const SELECTORS: Partial<Record<ComponentName, string>> = {
  Button: ':is(.ht-button,.ht-icon-button)',
  'Toast.Provider': '.ht-toast-region',
}

/** The selector of all that is drawn as a component: `'Table.HeaderCell'` is `.ht-table-header-cell`. */
export const selectorOf = (name: ComponentName): string =>
  SELECTORS[name] ??
  `.ht${name
    .replace(/\.Root$|\./, '')
    .replace(/[A-Z]/g, '-$&')
    .toLowerCase()}`
