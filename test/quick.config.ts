// `pnpm test:quick`: what needs no server and takes little time.
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { project } from './support/projects.ts'

process.env.ROWBIND_ENGINES = 'sqlite,pglite'

const SLOW_FILES = 'type-messages,fuzz,many-names,limits,fold-property'
const SLOW_ON_PGLITE =
  'round-trip:|each column type|300,000|another VALUES list|parameters$|as many parameters|10,000 pairs|long list|times its buffer'

export default defineConfig({
  root: fileURLToPath(new URL('..', import.meta.url)),
  test: {
    globalSetup: 'test/servers/setup.ts',
    maxWorkers: 2,
    testNamePattern: new RegExp(`^(?!100,000 fragments|PGlite .*(?:${SLOW_ON_PGLITE}))`),
    projects: [
      project('pglite', 'conformance/kit', { ROWBIND_LINE_UP: 'PGlite' }),
      project('sqlite', 'conformance/kit'),
      // Loading the source once for each file would take longer than the tests.
      project('unit', '{mapper,reflect,core}/*', {}, { isolate: false, exclude: [`**/{${SLOW_FILES}}.test.ts`] }),
    ],
  },
})
