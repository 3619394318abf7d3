export { huetypePreview, type HuetypePreview, type PreviewOptions } from './preview/index.js'
export { ThemeStudio, type ThemeStudioProps } from './studio/index.js'
export { TokenPages, type TokenPagesProps } from './token-pages/index.js'
