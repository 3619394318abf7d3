// Runs the `behaviour.tsx` of every component. They share one page, which is slow to start.
import { describe } from 'vitest'

for (const [path, load] of Object.entries(import.meta.glob('./*/behaviour.tsx'))) {
  describe(`${path.split('/').at(-2)}:`, async () => {
    await load()
  })
}
