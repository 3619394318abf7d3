/** The library under test: bench/build.js points this name at a file in bench/libraries. */
declare module 'library'

// The peers are installed only when a benchmark runs.
declare module '@chakra-ui/react'
declare module '@mantine/core'
declare module '@mui/material'
declare module '@radix-ui/themes'
declare module '@vanilla-extract/css'
declare module '@vanilla-extract/recipes'
declare module '@vanilla-extract/vite-plugin'
declare module 'panda/css'
