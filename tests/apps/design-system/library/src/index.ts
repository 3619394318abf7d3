export * from './components.js'
export * from './system.js'
export * from './theme.js'
