import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { nodeWithSqlite, poolOn } from './test/servers/node.ts'

// Tests import `rowbind` as users do, and get the source through the same paths as the type checker.
const { paths } = JSON.parse(readFileSync(new URL('tsconfig.json', import.meta.url), 'utf8')).compilerOptions
export const alias = Object.entries<string[]>(paths).map(([name, [target = '']]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(target, import.meta.url)),
}))

/** The conformance files that a time zone bears on, and those that a driver's version does most. */
const ZONED = 'values,round-trip,fast-paths,pg-parsers,literals,writing'
const NEAR_DRIVER = 'values,history,outcomes,literals,transactions,cancelling,beside-old-code'

const node = nodeWithSqlite()

/** `only` names files, and the kit's areas of the same names. */
function project(name: string, folders: string, variables: object = {}, only?: string, more: object = {}): object {
  const include = [`test/${folders}/**/${only === undefined ? '*' : `{kit,${only}}`}.test.ts`]
  const env = { ...variables, ...(only && { ROWBIND_AREAS: only }) }
  return {
    resolve: { alias },
    test: { name, include, env, passWithNoTests: true, testTimeout: 60_000, hookTimeout: 120_000, ...more },
  }
}

export default defineConfig({
  test: {
    globalSetup: 'test/servers/setup.ts',
    maxWorkers: 3,
    // A file may hold tests for one engine only, which a run may leave out.
    passWithNoTests: true,
    projects: [
      project('unit', '{mapper,reflect,core}'),
      project('utc', 'conformance', { TZ: 'UTC' }),
      project('new-york', 'conformance', { TZ: 'America/New_York', ROWBIND_LINE_UP: 'one of each' }, ZONED),
      project('ordinary', 'conformance', { TZ: 'Asia/Kolkata', ROWBIND_LINE_UP: 'ordinary' }),
      project('driver-route', 'conformance', { TZ: 'UTC', ROWBIND_LINE_UP: 'driver route' }),
      project('postgres-js', '{conformance,kysely}', { TZ: 'UTC', ROWBIND_LINE_UP: 'postgres.js' }),
      project('pglite', '{conformance,kysely}', { TZ: 'America/New_York', ROWBIND_LINE_UP: 'PGlite' }),
      ...(node === undefined
        ? []
        : [
            project('node-sqlite', '{conformance,kysely}', { TZ: 'UTC', ROWBIND_LINE_UP: 'node:sqlite' }, undefined, {
              pool: poolOn(node),
            }),
          ]),
      project('old-drivers', 'conformance', { TZ: 'Europe/Berlin', ROWBIND_LINE_UP: 'old' }),
      project('between', 'conformance', { TZ: 'UTC', ROWBIND_LINE_UP: 'between' }, NEAR_DRIVER),
      project('clusters', 'clusters'),
      project('integration', '{drivers,network,edges,compat,faults,examples,kysely,check}', { TZ: 'America/New_York' }),
    ],
  },
})
