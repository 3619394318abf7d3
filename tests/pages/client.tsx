import { StrictMode } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { App, Content } from './app.js'

const container = document.querySelector('#root')
const Root = container ? Content : App
const app = (
  <StrictMode>
    <Root
      nonce={document.querySelector('script[src]')?.nonce || undefined}
      mismatch={location.search.includes('mismatch')}
    />
  </StrictMode>
)
if (document.querySelector('#toggle')) hydrateRoot(container ?? document, app)
else createRoot(document).render(app)
