import { defineConfig } from 'vitest/config'
import { nodeWithSqlite, poolOn } from './test/servers/node.ts'
import { project } from './test/support/projects.ts'

/** The conformance files, and the kit's areas, that a time zone bears on, and those that a driver's version does most. */
const ZONED = 'values,round-trip,fast-paths,pg-parsers,literals,writing'
const NEAR_DRIVER = 'values,history,outcomes,literals,transactions,cancelling,beside-old-code'
const WITH_KYSELY = '{conformance,kysely}/*'

const on = (lineUp: string, TZ = 'UTC') => ({ TZ, ROWBIND_LINE_UP: lineUp })
const part = (name: string, areas: string, env: object) =>
  project(name, `conformance/{kit,${areas}}`, { ...env, ROWBIND_AREAS: areas })
const node = nodeWithSqlite()

export default defineConfig({
  test: {
    globalSetup: 'test/servers/setup.ts',
    maxWorkers: 3,
    // A file may hold tests for one engine only, which a run may leave out.
    passWithNoTests: true,
    projects: [
      project('unit', '{mapper,reflect,core}/*'),
      project('utc', 'conformance/*', on('every')),
      part('new-york', ZONED, on('one of each', 'America/New_York')),
      project('ordinary', 'conformance/*', on('ordinary', 'Asia/Kolkata')),
      project('driver-route', 'conformance/*', on('driver route')),
      project('postgres-js', WITH_KYSELY, on('postgres.js')),
      project(
        'pglite',
        '{conformance/{kit,ambient,settings,paging,bulk-update},kysely/*}',
        on('PGlite', 'America/New_York'),
      ),
      ...(node === undefined ? [] : [project('node-sqlite', WITH_KYSELY, on('node:sqlite'), { pool: poolOn(node) })]),
      project('old-drivers', 'conformance/*', on('old', 'Europe/Berlin')),
      part('between', NEAR_DRIVER, on('between')),
      project('clusters', 'clusters/*'),
      project('integration', '{drivers,network,edges,compat,faults,examples,kysely,check}/*', {
        TZ: 'America/New_York',
      }),
    ],
  },
})
