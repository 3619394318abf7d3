export { ThemeProvider, type ThemeProviderProps } from './theme-provider.js'
export { ThemeScope, type ThemeScopeProps } from './theme-scope.js'
export { useColor } from './use-color.js'
export { useMode, type ModeState } from './use-mode.js'
