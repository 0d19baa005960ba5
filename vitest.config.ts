import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

// Tests import `rowbind` as users do, and get the source through the same paths as the type checker.
const { paths } = JSON.parse(readFileSync(new URL('tsconfig.json', import.meta.url), 'utf8')).compilerOptions
export const alias = Object.entries<string[]>(paths).map(([name, [target = '']]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(target, import.meta.url)),
}))

/** The conformance files that a time zone bears on, and those that a driver's version does most. */
const ZONED = '{values,round-trip,fast-paths,pg-parsers,literals,writing}'
const NEAR_DRIVER = '{values,history,outcomes,literals,transactions,cancelling,beside-old-code}'

function project(name: string, folders: string, env: Record<string, string> = {}, files = '*'): object {
  const include = [`test/${folders}/**/${files}.test.ts`]
  return {
    resolve: { alias },
    test: { name, include, env, passWithNoTests: true, testTimeout: 60_000, hookTimeout: 120_000 },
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
      project('postgres-js', 'conformance', { TZ: 'UTC', ROWBIND_LINE_UP: 'postgres.js' }),
      ...(process.getBuiltinModule('node:sqlite') === undefined
        ? []
        : [project('node-sqlite', 'conformance', { TZ: 'UTC', ROWBIND_LINE_UP: 'node:sqlite' })]),
      project('old-drivers', 'conformance', { TZ: 'Europe/Berlin', ROWBIND_LINE_UP: 'old' }),
      project('between', 'conformance', { TZ: 'UTC', ROWBIND_LINE_UP: 'between' }, NEAR_DRIVER),
      project('clusters', 'clusters'),
      project('integration', '{drivers,network,edges,compat,faults,examples,kysely,check}', { TZ: 'America/New_York' }),
    ],
  },
})
