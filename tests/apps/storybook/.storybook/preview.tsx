import { huetypePreview } from 'huetype/storybook'
import { acme, components, partner } from '../src/theme'

export default { ...huetypePreview({ themes: { acme, partner }, components }) }
