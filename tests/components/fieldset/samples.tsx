import { Fieldset } from 'huetype'

export const parts = [
  {
    Component: Fieldset,
    name: 'fieldset',
    styling: { size: 'lg', variant: 'outline' },
    props: { legend: 'Address', description: 'Hint', error: 'Wrong', children: 'Text' },
  },
]
