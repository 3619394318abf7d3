const COLORS = ['indigo', 'red', 'green', 'orange', 'gray']

export default {
  presets: [],
  include: ['libraries/panda.jsx'],
  importMap: 'panda',
  outdir: 'node_modules/.built/panda',
  theme: {
    semanticTokens: {
      colors: Object.fromEntries(
        COLORS.map((name) => [name, { value: { base: name, _dark: 'silver' } }]),
      ),
    },
  },
}
