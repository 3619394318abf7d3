// A team's own system, used wholly from a Server Component.
import { Button, createSystem, defineClass, defineComponents, Spinner, styled } from 'huetype'
import { ThemeProvider, type SpaceValue } from 'huetype'
import { theme } from '../../theme'

const components = defineComponents({ Button: { borderRadius: '3px' } })

const Chip = styled('span', { tone: '$primary', background: '$tone$fill', color: '$tone$on' })

const note = defineClass({ padding: '$1', variants: { roomy: { true: { padding: '$6' } } } })

const system = createSystem(theme, {
  utils: { px: (value: SpaceValue<typeof theme>) => ({ paddingInline: value }) },
})
const Row = system.styled('div', { px: '$5' })

export default function Page() {
  const { className, styles } = note({ roomy: true })
  return (
    <ThemeProvider theme={theme} components={components} labels={{ loading: 'Lädt' }}>
      <Row id="row">
        <Chip id="chip">Default</Chip>
        <Chip id="black" color="$black">
          Black
        </Chip>
        <p id="note" className={className}>
          {styles}
        </p>
        <Button id="solid">Save</Button>
        <Spinner />
      </Row>
    </ThemeProvider>
  )
}
