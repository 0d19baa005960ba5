// `pnpm test:quick`: what needs no server and takes little time.
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { project } from './support/projects.ts'

process.env.ROWBIND_ENGINES = 'sqlite,pglite'

const SLOW_ON_PGLITE =
  'round-trip:|each column type|300,000|another VALUES list|parameters$|as many parameters|10,000 pairs|long list|times its buffer'

export default defineConfig({
  root: fileURLToPath(new URL('..', import.meta.url)),
  test: {
    globalSetup: 'test/servers/setup.ts',
    maxWorkers: 2,
    // Loading the source once for each file would take longer than the tests.
    isolate: false,
    testNamePattern: new RegExp(`^(?!PGlite .*(?:${SLOW_ON_PGLITE}))`),
    projects: [
      project('pglite', 'conformance/kit', { ROWBIND_LINE_UP: 'PGlite' }),
      project('sqlite', 'conformance/kit'),
      project('unit', '{mapper,reflect,core}/*'),
    ],
  },
})
