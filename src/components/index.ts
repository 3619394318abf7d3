export type { ItemGroup } from './_list/items.js'
export type { Size, Variant } from './_look/props.js'
/** Sections that open and close: `Root`, `Item`, `Trigger`, `Panel`. */
export * as Accordion from './accordion/index.js'
export { Alert, type AlertProps } from './alert/index.js'
/** A modal question that needs an answer. Its parts are those of `Dialog`. */
export * as AlertDialog from './alert-dialog/index.js'
export { AspectRatio, type AspectRatioProps } from './aspect-ratio/index.js'
export { Avatar, type AvatarProps } from './avatar/index.js'
export { Badge, type BadgeProps } from './badge/index.js'
export { Blockquote, type BlockquoteProps } from './blockquote/index.js'
export { Box } from './box/index.js'
/** The way to this page: `Root`, `Item`. */
export * as Breadcrumbs from './breadcrumbs/index.js'
export { Button, type ButtonProps } from './button/index.js'
export { Card, type CardProps } from './card/index.js'
export { Checkbox, type CheckboxProps } from './checkbox/index.js'
export {
  CheckboxGroup,
  type CheckboxGroupItem,
  type CheckboxGroupProps,
} from './checkbox-group/index.js'
export { Code, type CodeProps } from './code/index.js'
/** One section that shows and hides: `Root`, `Trigger`, `Panel`. */
export * as Collapsible from './collapsible/index.js'
export { Combobox, type ComboboxItem, type ComboboxProps } from './combobox/index.js'
export { Container, type ContainerProps } from './container/index.js'
/** A menu that a right click or a long press opens: `Root`, `Trigger`, and the parts of `Menu`. */
export * as ContextMenu from './context-menu/index.js'
/** Labels and their values: `Root`, `Item`, `Label`, `Value`. */
export * as DataList from './data-list/index.js'
export { DateInput, type DateInputProps } from './date-input/index.js'
/** A modal window: `Root`, `Trigger`, `Content`, `Title`, `Description`, `Actions`, `Close`. */
export * as Dialog from './dialog/index.js'
/** A modal panel at an edge of the window. Its parts are those of `Dialog`. */
export * as Drawer from './drawer/index.js'
export { Field, type FieldProps } from './field/index.js'
export { Fieldset, type FieldsetProps } from './fieldset/index.js'
export { FileInput, type FileInputProps, type RejectedFile } from './file-input/index.js'
export { Grid, type GridProps } from './grid/index.js'
export { Heading, type HeadingProps } from './heading/index.js'
/** A preview over a link: `Root`, `Trigger`, `Content`. */
export * as HoverCard from './hover-card/index.js'
export { IconButton, type IconButtonProps } from './icon-button/index.js'
export { Input, type InputProps } from './input/index.js'
export { Kbd } from './kbd/index.js'
export { Link, type LinkProps } from './link/index.js'
/** A list of commands behind a button: `Root`, `Trigger`, `Content`, `Item` and more rows. */
export * as Menu from './menu/index.js'
export { Meter, type MeterProps } from './meter/index.js'
export { NavLink, type NavLinkProps } from './nav-link/index.js'
export { NumberField, type NumberFieldProps } from './number-field/index.js'
export { OtpField, type OtpFieldProps } from './otp-field/index.js'
export { Pagination, type PaginationProps } from './pagination/index.js'
export { PasswordInput, type PasswordInputProps } from './password-input/index.js'
/** A panel beside its button: `Root`, `Trigger`, `Content`, `Title`, `Description`, `Close`. */
export * as Popover from './popover/index.js'
export { Progress, type ProgressProps } from './progress/index.js'
export { RadioCards, type RadioCardsProps } from './radio-cards/index.js'
export { RadioGroup, type RadioGroupItem, type RadioGroupProps } from './radio-group/index.js'
export { ScrollArea, type ScrollAreaProps } from './scroll-area/index.js'
export { Select, type SelectItem, type SelectProps } from './select/index.js'
export { Separator, type SeparatorProps } from './separator/index.js'
export { Skeleton, type SkeletonProps } from './skeleton/index.js'
export { Slider, type SliderProps } from './slider/index.js'
export { Spinner, type SpinnerProps } from './spinner/index.js'
export { Stack, type StackProps } from './stack/index.js'
export { Switch, type SwitchProps } from './switch/index.js'
/** A table: `Root`, `Caption`, `Header`, `Body`, `Footer`, `Row`, `HeaderCell`, `Cell`. */
export * as Table from './table/index.js'
/** Panels of which one shows: `Root`, `List`, `Tab`, `Panel`. */
export * as Tabs from './tabs/index.js'
export { Text, type TextProps } from './text/index.js'
export { Textarea, type TextareaProps } from './textarea/index.js'
/** Passing messages: render one `Toast.Provider`, and add toasts with `useToast`. */
export * as Toast from './toast/index.js'
export { useToast, type ToastManager, type ToastOptions } from './toast/use-toast.js'
export { ToggleGroup, type ToggleGroupItem, type ToggleGroupProps } from './toggle-group/index.js'
/** Controls with one tab stop: `Root`, `Button`, `Toggle`, `Link`, `Group`, `Separator`. */
export * as Toolbar from './toolbar/index.js'
export { Tooltip, type TooltipProps } from './tooltip/index.js'
export { VisuallyHidden } from './visually-hidden/index.js'
