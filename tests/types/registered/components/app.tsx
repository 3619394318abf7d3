import { Button, Card, Dialog, IconButton, Input, Select, Tabs } from 'huetype'
import { createSystem, css, defineComponents, defineTheme, styled } from 'huetype'

export const theme = defineTheme({
  colors: { ink: '#111' },
  sizes: { sidebar: '16rem' },
  textStyles: { label: { fontWeight: '$bold' } },
  media: { tablet: '(min-width: 700px)' },
})

const partner = createSystem(defineTheme({ colors: { sand: '#edb' } }), {
  utils: { flat: (_: true) => ({ boxShadow: 'none' }) },
})

export const components = defineComponents({
  Button: {
    borderRadius: '$full',
    textStyle: '$label',
    variants: {
      variant: { raised: { boxShadow: '$md', background: '$tone$fill', color: '$tone$on' } },
      size: { xl: { [theme.media.tablet]: { minWidth: '$sidebar' } } },
    },
    compoundVariants: [{ variant: 'soft', size: 'xl', css: { color: '$ink' } }],
  },
  IconButton: { compoundVariants: [{ variant: 'raised', css: { padding: 0 } }] },
  Select: { variants: { variant: { bare: { border: 0 } } } },
  'Tabs.Root': css({ variants: { variant: { pills: { gap: '$2' } } } }),
  'Dialog.Content': { padding: '$8', [`& ${Button}`]: { color: '$ink' } },
  Card: partner.css({ variants: { variant: { sandy: { flat: true, background: '$sand' } } } }),
})

declare module 'huetype' {
  interface Register {
    theme: typeof theme
    components: typeof components
  }
}

export const Wide = styled(Button, { width: '$sidebar', defaultVariants: { variant: 'raised' } })

export const uses = [
  <Button variant="raised" size={{ '@initial': 'sm', '@md': 'xl' }} />,
  <Button variant="solid" />,
  <Wide size="xl" />,
  <IconButton aria-label="Add" variant="raised" />,
  <Dialog.Trigger variant="raised" />,
  <Select items={['a']} variant="bare" />,
  <Tabs.Root variant="pills" />,
  <Card variant="sandy" />,
  // @ts-expect-error a misspelt value; says `rased`
  <Button variant="rased" />,
  // @ts-expect-error a value of another component; says `bare`
  <Input variant="bare" />,
]

export const wrong = () => {
  defineComponents({
    Button: {
      // @ts-expect-error a misspelt token; says `Did you mean '"$ink"'`
      color: '$inkk',
      variants: {
        // @ts-expect-error in a variant; says `Unknown token $fil`
        variant: { raised: { background: '$tone$fil' } },
        // @ts-expect-error a prop that CSS cannot see; says `Unknown variant loud`
        loud: { true: {} },
      },
      // @ts-expect-error a value that no component has; says `sloid`
      compoundVariants: [{ variant: 'sloid', css: {} }],
      // @ts-expect-error CSS cannot choose a default; says `Use styled`
      defaultVariants: { variant: 'raised' },
    },
    // @ts-expect-error a misspelt part; says `Unknown component Dialog.Contnet`
    'Dialog.Contnet': {},
  })
}
