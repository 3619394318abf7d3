// `npm start -- path/to/theme.ts` puts that file in the place of this one.
export {}
