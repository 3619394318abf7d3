import { addons } from 'storybook/manager-api'
import { create, getPreferredColorScheme } from 'storybook/theming'

addons.setConfig({
  theme: create({ base: getPreferredColorScheme(), brandTitle: 'huetype' }),
  layoutCustomisations: {
    // A story tagged `page` has no controls, and needs the room.
    showPanel: ({ index, storyId }, usual) => usual && !index?.[storyId]?.tags.includes('page'),
  },
})
