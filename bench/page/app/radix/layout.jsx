import { Theme } from '@radix-ui/themes'
import '@radix-ui/themes/tokens/base.css'
import '@radix-ui/themes/tokens/colors/blue.css'
import '@radix-ui/themes/tokens/colors/green.css'
import '@radix-ui/themes/tokens/colors/indigo.css'
import '@radix-ui/themes/tokens/colors/orange.css'
import '@radix-ui/themes/tokens/colors/red.css'
import '@radix-ui/themes/tokens/colors/slate.css'
import '@radix-ui/themes/components.css'
import '@radix-ui/themes/utilities.css'

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body style={{ margin: 0 }}>
        <Theme>{children}</Theme>
      </body>
    </html>
  )
}
