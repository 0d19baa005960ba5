import { defineConfig } from 'vitest/config'
import { alias } from '../../test/support/projects.ts'

process.env.ROWBIND_ENGINES = 'sqlite'
// The tests run in threads, which cannot have a time zone of their own.
process.env.TZ = 'America/New_York'

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['test/{mapper,core,conformance,edges}/*.test.ts', 'test/drivers/better-sqlite3.test.ts'],
    // These are slow, start processes that would not see the mutants, or need data that may be absent.
    exclude: ['**/{limits,history,cancelling,no-codegen,chinook}.test.ts'],
    globalSetup: 'test/servers/setup.ts',
    passWithNoTests: true,
    testTimeout: 60_000,
  },
})
