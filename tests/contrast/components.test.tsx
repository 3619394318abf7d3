// Runs the `contrast.tsx` of every component. They share one page, which is slow to start.
import { describe } from 'vitest'

for (const [path, load] of Object.entries(import.meta.glob('../components/*/contrast.tsx'))) {
  describe(`${path.split('/').at(-2)}:`, async () => {
    await load()
  })
}
