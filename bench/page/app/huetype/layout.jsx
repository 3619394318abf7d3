import { defineTheme, ThemeProvider } from 'huetype'

const theme = defineTheme({})

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body style={{ margin: 0 }}>
        <ThemeProvider theme={theme}>{children}</ThemeProvider>
      </body>
    </html>
  )
}
