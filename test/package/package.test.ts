import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, inject, test } from 'vitest'
import { install, ROOT, runBothWays, sh } from './consumer.ts'
import { KYSELY_JOB, MAIN_JOB_RESULT, MIXED_JOB, mainJob } from './programs.ts'

const scratch = mkdtempSync(join(tmpdir(), 'rowbind-package-'))
const { pg15: pg, mysql } = inject('servers')
const URLS = { pg, mysql2: mysql, 'better-sqlite3': ':memory:' }
const PACKAGES = readdirSync(join(ROOT, 'packages'))
const tarballs = {}

beforeAll(async () => {
  for (const name of ['rowbind', ...PACKAGES]) {
    tarballs[name] = join(scratch, `${name}.tgz`)
    await sh(name === 'rowbind' ? ROOT : join(ROOT, 'packages', name), 'pnpm', 'pack', '--out', tarballs[name])
  }
})
afterAll(() => rmSync(scratch, { recursive: true }))

async function expectMainJob(folder, driver, imports = ['rowbind', `rowbind/${driver}`, 'rowbind/reflect']) {
  expect(await runBothWays(folder, mainJob(...imports), URLS[driver])).toEqual([MAIN_JOB_RESULT, MAIN_JOB_RESULT])
  const installed = [...Object.keys(URLS), 'kysely'].filter((name) => existsSync(join(folder, 'node_modules', name)))
  expect(installed).toEqual([driver])
}

test.each(['rowbind', ...PACKAGES])('the tarball of %s passes publint and arethetypeswrong', async (name) => {
  const tool = (program, ...args) => sh(scratch, join(ROOT, 'test/node_modules/.bin', program), ...args)
  expect(await tool('publint', 'run', '--strict', tarballs[name])).toContain('All good')
  expect(await tool('attw', '--no-definitely-typed', tarballs[name])).toContain('No problems found')
})

test.each(Object.keys(URLS).filter((driver) => URLS[driver] !== undefined))(
  'the tarball runs the main job with only %s installed',
  async (driver) => expectMainJob(await install(join(scratch, driver), [tarballs.rowbind], [driver]), driver),
)

test('the tarball runs Kysely, and is one copy whether it is imported or required', async () => {
  const folder = await install(join(scratch, 'with-kysely'), [tarballs.rowbind], ['better-sqlite3', 'kysely'])
  expect(await runBothWays(folder, KYSELY_JOB)).toEqual([['sql'], ['sql']])
  expect(await sh(folder, process.execPath, '--input-type=module', '-e', MIXED_JOB)).toMatch(/true.* .*7/)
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
  const sources = ['mapper', 'core', 'better-sqlite3'].map((name) => tarballs[name])
  // Without the flag, npm would compile the adapter's driver anew.
  const folder = await install(join(scratch, 'from-parts'), ['--legacy-peer-deps', ...sources], ['better-sqlite3'])
  const imports = ['@rowbind/core', '@rowbind/better-sqlite3', '@rowbind/mapper/reflect']
  await expectMainJob(folder, 'better-sqlite3', imports)
})
