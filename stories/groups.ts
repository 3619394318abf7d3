/** The groups of components, in the order of the sidebar. A story's title starts with one. */
export const GROUPS = [
  'Actions',
  'Forms',
  'Navigation',
  'Overlays',
  'Feedback',
  'Data',
  'Layout',
  'Typography',
]
