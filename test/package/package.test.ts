import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, inject, test } from 'vitest'
import { nodeWithSqlite } from '../servers/node.ts'
import { queryPostgres } from '../servers/postgres.ts'
import { bundle, compile, install, linkSqlite, npmInstall, ROOT, runBothWays, sh, tested } from './consumer.ts'
import { BUNDLED_JOB, KYSELY_JOB, MAIN_JOB_RESULT, MIXED_JOB, mainJob, SERVICE, TRACING } from './programs.ts'

const scratch = mkdtempSync(join(tmpdir(), 'rowbind-package-'))
const { pg15: pg, mysql } = inject('servers')
const URLS = { pg, mysql2: mysql, 'better-sqlite3': ':memory:', postgres: pg, pglite: 'memory://' }
const packageOf = (driver) => (driver === 'pglite' ? '@electric-sql/pglite' : driver)
const PACKAGES = readdirSync(join(ROOT, 'packages'))
const tarballs = {}

beforeAll(async () => {
  for (const name of ['rowbind', ...PACKAGES]) {
    tarballs[name] = join(scratch, `${name}.tgz`)
    if (name !== 'rowbind') await sh(join(ROOT, 'packages', name), 'pnpm', 'pack', '--out', tarballs[name])
  }
  // npm, unlike pnpm, leaves the scripts in package.json, so its tarball is the harder case.
  const packed = await sh(ROOT, 'npm', 'pack', '--silent', '--pack-destination', scratch)
  renameSync(join(scratch, packed.trim().split('\n').at(-1)), tarballs.rowbind)
})
afterAll(() => rmSync(scratch, { recursive: true }))

async function expectMainJob(folder, driver, imports = ['rowbind', `rowbind/${driver}`, 'rowbind/reflect']) {
  expect(await runBothWays(folder, mainJob(...imports), URLS[driver])).toEqual([MAIN_JOB_RESULT, MAIN_JOB_RESULT])
  const installed = [...Object.keys(URLS), 'kysely'].filter((name) =>
    existsSync(join(folder, 'node_modules', packageOf(name))),
  )
  expect(installed).toEqual([driver])
}

test.each(['rowbind', ...PACKAGES])('the tarball of %s passes publint and arethetypeswrong', async (name) => {
  const tool = (program, ...args) => sh(scratch, join(ROOT, 'test/node_modules/.bin', program), ...args)
  expect(await tool('publint', 'run', '--strict', tarballs[name])).toContain('All good')
  expect(await tool('attw', '--no-definitely-typed', tarballs[name])).toContain('No problems found')
})

test.each(Object.keys(URLS).filter((driver) => URLS[driver] !== undefined))(
  'the tarball runs the main job with only %s installed',
  async (driver) =>
    expectMainJob(await install(join(scratch, driver), [tarballs.rowbind], [packageOf(driver)]), driver),
)

test.runIf(nodeWithSqlite())('the tarball brings no other package, and runs the main job on node:sqlite', async () => {
  const folder = await install(join(scratch, 'alone'), [tarballs.rowbind], [])
  const installed = readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'))
  expect(installed).toEqual(['@types', 'rowbind', 'undici-types'])
  writeFileSync(join(folder, 'main.mts'), mainJob('rowbind', 'rowbind/node-sqlite', 'rowbind/reflect'))
  await compile(folder, 'main.mts')
  expect(JSON.parse(await sh(folder, nodeWithSqlite(), 'main.mjs', ':memory:'))).toEqual(MAIN_JOB_RESULT)
})

/** Runs the kit as the manual does, on one of the manual's drivers. All of it comes from the tarball. */
async function expectKit(server, dependencies, open = `() => connect(':memory:')`) {
  const folder = await install(join(scratch, `kit-${server}`), [tarballs.rowbind], dependencies)
  const page = readFileSync(join(folder, 'node_modules/rowbind/docs/adapters.md'), 'utf8')
  const listing = (name) => page.split(`// ${name}.ts\n`)[1].split('```')[0]
  const kit = listing('kit')
    .replace('rowbind/better-sqlite3', './driver.mjs')
    .replace(`'sqlite'`, `'${server}'`)
    .replace(`() => connect(':memory:')`, open)
  writeFileSync(join(folder, 'driver.mts'), listing(`${server}-driver`))
  writeFileSync(join(folder, 'kit.mts'), kit)
  await compile(folder, 'kit.mts')
  const lines = (await sh(folder, process.execPath, 'kit.mjs')).trim().split('\n')
  expect(lines.filter((line) => !line.startsWith('ok '))).toEqual([])
  expect(lines.length).toBeGreaterThan(150)
}

test("the manual's driver for SQLite passes the kit", () =>
  expectKit('sqlite', ['better-sqlite3', '@types/better-sqlite3']))

test.runIf(pg)("the manual's driver for PostgreSQL passes the kit", async ({ onTestFinished }) => {
  const name = `rowbind_kit_${process.pid}`
  const url = Object.assign(new URL(pg), { pathname: `/${name}` }).href
  await queryPostgres(pg, `CREATE DATABASE ${name}`)
  onTestFinished(() => queryPostgres(pg, `DROP DATABASE ${name} WITH (FORCE)`))
  const open = `async () => {
    const db = await connect('${url}')
    await db.exec('DROP SCHEMA public CASCADE; CREATE SCHEMA public')
    return db
  }`
  await expectKit('postgres', ['pg', '@types/pg'], open)
})

test('the tarball runs Kysely, and is one copy whether it is imported or required', async () => {
  const folder = await install(join(scratch, 'with-kysely'), [tarballs.rowbind], ['better-sqlite3', 'kysely'])
  expect(await runBothWays(folder, KYSELY_JOB)).toEqual([['sql'], ['sql']])
  expect(await sh(folder, process.execPath, '--input-type=module', '-e', MIXED_JOB)).toMatch(/true.* .*7/)
})

test.each(['esm', 'cjs'])('esbuild makes a bundle in %s that has one copy, and only what it uses', async (format) => {
  const folder = await install(join(scratch, `bundle-${format}`), [tarballs.rowbind], ['better-sqlite3'])
  writeFileSync(join(folder, 'old.cjs'), `module.exports = { ...require('rowbind') }`)
  const mixed = await bundle(folder, BUNDLED_JOB, format)
  expect(JSON.parse(await sh(folder, process.execPath, mixed.file))).toEqual([true, true, 7])

  const typical = `import { t } from 'rowbind'; import { connect } from 'rowbind/better-sqlite3'; console.log(t, connect)`
  const { sources } = await bundle(folder, typical, format)
  expect(sources).toMatch(/handles/)
  expect(sources).not.toMatch(/reflect|esm\/(check|pg|mysql2)|\.cjs/)
  expect((await bundle(folder, `import { t } from 'rowbind'; console.log(t)`, format)).sources).not.toMatch(/handles/)

  const registering = `import 'rowbind/better-sqlite3'; import { bindType } from 'rowbind'; console.log(bindType('better-sqlite3'))`
  expect(await sh(folder, process.execPath, (await bundle(folder, registering, format)).file)).toBe('question\n')
})

test.runIf(pg && mysql)('a traced and bundled service on older drivers takes the tarball as it is', async () => {
  const tracers = `api@1.9.0 context-async-hooks@2.0.1 sdk-trace-base@2.0.1 instrumentation@0.203.0
    instrumentation-pg@0.56.0 instrumentation-mysql2@0.50.0`.split(/\s+/)
  const own = ['pg-8.11', 'mysql2-3.11', ...tracers.map((name) => `@opentelemetry/${name}`)]
  const folder = await install(join(scratch, 'service'), [], own)
  const versions = () => {
    const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'))
    return Object.fromEntries(Object.entries(packages).map(([path, { version }]) => [path, version]))
  }
  const before = versions()
  expect(await npmInstall(folder, tarballs.rowbind)).not.toMatch(/rowbind|ERESOLVE/)
  expect(versions()).toEqual({ ...before, 'node_modules/rowbind': expect.any(String) })
  for (const page of ['README.md', 'API.md', 'docs/adopting.md'])
    expect(existsSync(join(folder, 'node_modules/rowbind', page))).toBe(true)

  writeFileSync(join(folder, 'tracing.cjs'), TRACING)
  for (const format of ['esm', 'cjs']) {
    const { file } = await bundle(folder, SERVICE, format)
    const results = JSON.parse(await sh(folder, process.execPath, '--require', './tracing.cjs', file, pg, mysql))
    const traced = { authors: MAIN_JOB_RESULT.authors, selects: 1, open: 0 }
    expect(results).toEqual([traced, traced])
  }
})

test('the command names what it lacks in one line, and checks once it has that', async () => {
  const folder = await install(join(scratch, 'command'), [tarballs.rowbind], [])
  writeFileSync(join(folder, 'schema.sql'), 'CREATE TABLE tag (name TEXT)')
  writeFileSync(join(folder, 'main.ts'), `export const f = (db: import('rowbind').DB) => db.exec('DELETE FROM tag')`)
  const rowbind = (...args) => sh(folder, join(folder, 'node_modules/.bin/rowbind'), ...args)
  await expect(rowbind('check', '--schema', 'schema.sql')).rejects.toThrow(
    /\nrowbind: .* npm install --save-dev oxc-parser\n+$/,
  )
  await expect(rowbind('shapes', '--url', 'postgres://127.0.0.1/shop')).rejects.toThrow(
    /\nrowbind: .* needs the package pg\..*\n+$/,
  )
  await npmInstall(folder, tested('oxc-parser'))
  linkSqlite(folder)
  expect(await rowbind('check', '--schema', 'schema.sql')).toBe('1 call checked, 0 unchecked: 0 errors, 0 warnings.\n')
  const loaded = `require('rowbind'); require('rowbind/better-sqlite3'); console.log(Object.keys(require.cache).join())`
  const files = (await sh(folder, process.execPath, '-e', loaded)).trim().split(',')
  // The folders above a package are the machine's, and can have any name.
  const inPackages = files.map((file) => file.split('node_modules/').at(-1))
  expect(inPackages).toContain('rowbind/dist/index.cjs')
  expect(inPackages.filter((file) => /check|oxc/.test(file))).toEqual([])
})

test('a git URL builds what the tarball holds, and runs the main job', async () => {
  const repository = join(scratch, 'repository')
  const filter = (path) => !['node_modules', 'dist', '.git'].includes(basename(path))
  cpSync(ROOT, repository, { recursive: true, filter })
  const identity = ['-c', 'user.name=rowbind', '-c', 'user.email=', '-c', 'commit.gpgsign=false']
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Copy']])
    await sh(repository, 'git', ...args)

  const folder = await install(join(scratch, 'from-git'), [`git+${pathToFileURL(repository)}`], ['better-sqlite3'])
  await expectMainJob(folder, 'better-sqlite3')
  // It is built with no driver in sight, which must not cost the other adapters their types.
  const types = (dist) =>
    ['pg', 'mysql2', 'kysely'].map((name) =>
      readFileSync(join(dist, `${name}.d.cts`), 'utf8').replace(/^import .*"\.\/.*\n/gm, ''),
    )
  expect(types(join(folder, 'node_modules/rowbind/dist'))).toEqual(types(join(ROOT, 'dist')))
})

test('the workspace packages run the main job too', async () => {
  const sources = ['mapper', 'core', 'engines', 'better-sqlite3'].map((name) => tarballs[name])
  // Without the flag, npm would compile the adapter's driver anew.
  const folder = await install(join(scratch, 'from-parts'), ['--legacy-peer-deps', ...sources], ['better-sqlite3'])
  const imports = ['@rowbind/core', '@rowbind/better-sqlite3', '@rowbind/mapper/reflect']
  await expectMainJob(folder, 'better-sqlite3', imports)
})
