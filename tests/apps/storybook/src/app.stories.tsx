import { Button } from 'huetype'
import { ThemeStudio } from 'huetype/storybook'

export default { title: 'App' }

export const Buy = { render: () => <Button id="buy">Buy</Button> }

export const Studio = { render: () => <ThemeStudio />, parameters: { layout: 'fullscreen' } }
