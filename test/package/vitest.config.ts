import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

// Apart from the other tests, because these get rowbind from an install and not from the source.
export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  test: {
    include: ['test/package/*.test.ts'],
    globalSetup: 'test/servers/setup.ts',
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
})
