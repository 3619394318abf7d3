import { components } from '@acme/ui'
import { ThemeProvider } from 'huetype'
import type { ReactNode } from 'react'
import { theme } from './theme'

export const metadata = { title: 'A design system on huetype', icons: 'data:,' }

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <ThemeProvider theme={theme} components={components}>
          {children}
        </ThemeProvider>
      </body>
    </html>
  )
}
