// Folders of migrations, the config file, and output for editors.
import { spawnSync } from 'node:child_process'
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { useCommand } from './command.ts'
import { writeProject } from './project.ts'

const { rowbind, folder: bundle } = useCommand()
const calling = (sql) => `export const f = (db: import('rowbind').DB) => db.exec('${sql}')`
const MAIN = { 'src/main.ts': calling('UPDATE tool SET bin = 1') }
const [CREATE, ADD, RENAME, DROP] = [
  'CREATE TABLE tool (id INT)',
  'ALTER TABLE tool ADD box INT',
  'ALTER TABLE tool RENAME box TO bin',
  'DROP TABLE tool',
]
const PASSES = { status: 0, stderr: '', stdout: '1 call checked, 0 unchecked: 0 errors, 0 warnings.\n' }

const inFolder = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`db/${name}`, text]))
const checkWith = (files, ...args) =>
  rowbind(writeProject({ ...MAIN, ...inFolder(files) }), ['check', 'src', '--schema', 'db/', ...args])

test.each(
  Object.entries({
    numbered: {
      '2_a.sql': `\uFEFF${CREATE};\r\n`,
      '9_scale_down.sql': ADD,
      '10_c.SQL': RENAME,
      'README.md': DROP,
      '._2_a.sql': DROP,
    },
    dbmate: {
      '20240101_a.sql': `\uFEFF-- migrate:up\r\n${CREATE}\r\n\r\n-- migrate:down\r\n${DROP};\r\n`,
      '20240102_b.sql': `-- migrate:up transaction:false\n${ADD};\n-- migrate:down\n${DROP};\n-- migrate:up\n${RENAME};\n-- migrate:down\n`,
    },
    goose: {
      '00001_a.sql': `-- +goose Up\n-- +goose StatementBegin\n${CREATE}\n-- +goose StatementEnd\n${ADD};\n${RENAME};\n-- +goose Down\n${DROP};`,
    },
    'golang-migrate': {
      '1_a.up.sql': CREATE,
      '1_a.down.sql': DROP,
      '2_b.up.sql': `${ADD};${RENAME}`,
      '2_b.down.sql': DROP,
    },
    Flyway: {
      'V1__a.sql': DROP,
      'B1.9__base.sql': CREATE,
      'z/V1_10__b.sql': ADD,
      'U1_10__b.sql': DROP,
      'R__c.sql': RENAME,
      'afterClean.sql': DROP,
    },
    Prisma: {
      '0_init/migration.sql': CREATE,
      '0_init/down.sql': DROP,
      '20240101_b/migration.sql': `${ADD};${RENAME};`,
      'migration_lock.toml': '',
    },
    Drizzle: {
      '0000_z.sql': `${CREATE};--> statement-breakpoint\n${ADD};`,
      '0000_a.sql': RENAME,
      '0001_dropped.sql': DROP,
      'meta/_journal.json': '{ "entries": [{ "tag": "0000_z" }, { "tag": "0000_a" }] }',
    },
  }),
)('a folder of %s migrations is loaded in order, with no down part', async (_, files) => {
  expect(await checkWith(files)).toEqual(PASSES)
})

test('a migration may be saved as UTF-16 or as Latin-1', async () => {
  const folder = writeProject({ ...MAIN, 'db/1.sql': '' })
  writeFileSync(join(folder, 'db/1.sql'), `\uFEFF${CREATE}`, 'utf16le')
  writeFileSync(join(folder, 'db/2.sql'), `-- café\n${ADD};${RENAME}`, 'latin1')
  expect(await rowbind(folder, ['check', 'src', '--schema', 'db'])).toEqual(PASSES)
})

test('one that does not load is named, with its line and the reason', async () => {
  const { status, stderr } = await checkWith({ '1.sql': `-- migrate:down\r\n${DROP};\r\n-- migrate:up\r\n\r\n${ADD};` })
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^rowbind: .*db.1\.sql, line 5: no such table: tool.*--engine postgres.\n$/),
  ])
  expect((await checkWith({ 'a.txt': '' })).stderr).toContain('no .sql file')
  expect((await checkWith({ '1.sql': CREATE }, '--engine', 'mysql')).stderr).toContain('give its URL')
})

test('--engine postgres needs no server', { timeout: 120_000 }, async () => {
  const files = {
    'db/9_a.sql': `\uFEFF-- migrate:up\r\nCREATE EXTENSION IF NOT EXISTS "uuid-ossp"; CREATE EXTENSION citext;\r\nCREATE TYPE state AS ENUM ('in', 'out');
      CREATE TABLE tool (id uuid PRIMARY KEY DEFAULT uuid_generate_v4(), code citext NOT NULL, state state);\r\n-- migrate:down\r\n${DROP};`,
    'db/10_b.sql': 'CREATE UNIQUE INDEX CONCURRENTLY one_code ON tool (code); ALTER TABLE tool ADD bin INT;',
    'src/more.ts': `import { connect } from 'rowbind/pg'; import { t } from 'rowbind'
      const db = await connect(url)
      db.bulkInsert('tool', t.struct({ code: t.string() }), items, { onConflict: { keys: ['code'] } })
      db.exec('INSERT INTO tool (code) VALUES (:code) ON CONFLICT (bin) DO NOTHING', { code })
      if (db.driverName === 'pg') db.get(t.enum(['in']), 'SELECT state FROM tool WHERE id::text = :id', { id })`,
  }
  const run = (more) =>
    rowbind(writeProject({ ...MAIN, ...files, ...more }), [
      'check',
      'src',
      '--schema',
      'db',
      '--engine',
      'postgres',
      '--json',
    ])
  const [good, bad] = await Promise.all([run({}), run({ 'db/11_c.sql': `SELECT 1;\n\n${RENAME};` })])
  const { checked, findings } = JSON.parse(good.stdout)
  expect([checked, findings.map(({ line, code }) => `${line} ${code}`)]).toEqual([
    4,
    ['4 conflict-key', '5 enum', '5 nullable'],
  ])
  expect([bad.status, bad.stderr]).toEqual([2, expect.stringMatching(/11_c\.sql, line 3: column "box" does not exist/)])
})

test('a missing PGlite is named, with the command that installs it', () => {
  const folder = writeProject({ ...MAIN, 'a.sql': CREATE })
  cpSync(bundle, join(folder, 'command'), { recursive: true })
  const { status, stderr } = spawnSync(
    process.execPath,
    ['command/cli.mjs', 'shapes', '--schema', 'a.sql', '--engine', 'postgres'],
    { cwd: folder, encoding: 'utf8' },
  )
  expect([status, stderr]).toEqual([2, expect.stringContaining('npm install --save-dev @electric-sql/pglite')])
})

test('the config file gives each part of the source its database', async () => {
  const databases = [
    { paths: ['src', 'both'], schema: 'main.sql' },
    { paths: ['src/events', 'both'], schema: ['events.sql'], engine: 'sqlite' },
    { paths: 'empty', urlEnv: 'EMPTY_URL' },
  ]
  for (const config of [{ databases }, databases]) {
    const folder = writeProject({
      ...MAIN,
      'rowbind.config.json': `\uFEFF${JSON.stringify(config)}`,
      'main.sql': `${CREATE};${ADD};${RENAME}`,
      'events.sql': 'CREATE TABLE event (id INT)',
      'src/events/a.ts': calling('DELETE FROM event'),
      'src/events/b.ts': calling('DELETE FROM tool'),
      'both/a.ts': calling('DELETE FROM event'),
      'both/b.ts': calling('UPDATE event SET absent = 1'),
      'empty/a.ts': calling('SELECT 1'),
    })
    const run = async (...args) =>
      JSON.parse((await rowbind(folder, ['check', '--json', ...args], { EMPTY_URL: ':memory:' })).stdout)
    const { checked, findings } = await run()
    expect([checked, findings.map(({ file, code }) => `${file} ${code}`)]).toEqual([
      6,
      ['both/b.ts unknown-column', 'src/events/b.ts unknown-table'],
    ])
    expect(await run('src/main.ts')).toEqual({ checked: 1, unchecked: [], findings: [] })
  }
})

test.each([
  ['{ "databases": [{ "path": "src", "url": "a.db" }] }', '"databases[0].path" is not a key'],
  ['{ "database": [] }', '"database" is not a key'],
  ['[{ "paths": [1], "url": "a.db" }]', '"[0].paths" must be a path'],
  ['{ "paths": "src", "url": "a.db", "schema": "src" }', 'has url and schema'],
  ['{ "paths": "src", "urlEnv": "LOST" }', '"urlEnv" names LOST, which is not set'],
  ['{ "paths": "src", "schema": "lost" }', '"schema" has lost'],
  ['{ "paths": "src", "schema": "src", "engine": "pg" }', '"engine" must be postgres, mysql or sqlite'],
  ['{ "paths": "src",\n}', 'not JSON, at line 2'],
])('the config %s is refused', async (config, says) => {
  const { status, stderr } = await rowbind(writeProject({ ...MAIN, 'rowbind.config.json': config }), ['check'])
  expect([status, stderr]).toEqual([2, expect.stringContaining(says)])
})

test('--format line prints one line for each finding, and the counts elsewhere', async () => {
  const folder = writeProject({ 'a.ts': `${calling('UPDATE tool SET bin = 1')}\ndb.exec(text)`, 'a.sql': CREATE })
  expect(await rowbind(folder, ['check', '--schema', 'a.sql', '--format', 'line'])).toEqual({
    status: 1,
    stdout: expect.stringMatching(/^a\.ts:1:73: error: .*bin.* \[unknown-column\]\na\.ts:2:1: info: unchecked: .*\n$/),
    stderr: '1 call checked, 1 unchecked: 1 error, 0 warnings.\n',
  })
})
