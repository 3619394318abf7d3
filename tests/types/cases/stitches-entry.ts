// With `skipLibCheck` off, this has the compiler check the entry's own declarations.
export type { CSS } from 'huetype/stitches'
