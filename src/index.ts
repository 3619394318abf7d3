export * from './components/index.js'
export * from './style/index.js'
export * from './theme/index.js'
export * from './tokens/index.js'
