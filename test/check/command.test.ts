import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { asText } from '../../packages/check/src/command/printing.ts'
import { Progress } from '../../packages/check/src/command/progress.ts'
import { freePort } from '../servers/local.ts'
import { onEveryEngine } from '../support/suite.ts'
import { useCommand } from './command.ts'
import { SCHEMA, SHAPES, withHandle, writeProject } from './project.ts'

const { rowbind, start } = useCommand()
const GOOD = `\n  db.get(Author, 'SELECT id, first_name FROM author')`
const BAD = `\n  db.get(Author, ~SELECT id,\n\t  frist_name FROM author~)`
const DOUBTFUL = `\n  db.get(t.string(), 'SELECT email FROM author')`
const DYNAMIC = '\n  db.get(anything)'

const projectWith = (body, more = {}) =>
  writeProject({ 'schema.sql': SCHEMA, 'src/shapes.ts': SHAPES, 'src/main.ts': withHandle(body), ...more })
const check = (folder, ...args) => rowbind(folder, ['check', 'src', '--schema', 'schema.sql', ...args])

test('prints each finding with its place, its line and its fix, and then the counts', async () => {
  expect(await check(projectWith(GOOD + BAD + DYNAMIC))).toEqual({
    status: 1,
    stderr: '',
    stdout: `src/main.ts:7:3 unchecked: the SQL: \`anything\` is not known before run time

src/main.ts:6:4 error unknown-column: The engine rejects the statement: no such column: frist_name. Did you mean "first_name"?
  6 | \t  frist_name FROM author\`)
    | \t  ^^^^^^^^^^

2 calls checked, 1 unchecked: 1 error, 0 warnings.
`,
  })
})

test('--json prints the same as data', async () => {
  const { status, stdout } = await check(projectWith(DOUBTFUL + DYNAMIC), '--json')
  expect([status, JSON.parse(stdout)]).toEqual([
    0,
    {
      checked: 1,
      unchecked: [{ file: 'src/main.ts', line: 5, reason: expect.stringContaining('anything') }],
      findings: [
        {
          file: 'src/main.ts',
          line: 4,
          column: 30,
          severity: 'warning',
          code: 'nullable',
          message: expect.stringContaining('.nullable()'),
        },
      ],
    },
  ])
})

test('--strict fails on a warning and on an unchecked call', async () => {
  const statuses = [GOOD, DOUBTFUL, DYNAMIC].map(async (body) => (await check(projectWith(body), '--strict')).status)
  expect(await Promise.all(statuses)).toEqual([0, 1, 1])
})

test('annotates under GitHub Actions', async () => {
  const { stdout } = await rowbind(projectWith(BAD), ['check', '--schema', 'schema.sql'], { GITHUB_ACTIONS: 'true' })
  expect(stdout).toMatch(
    /^::error file=src\/main.ts,line=5,col=4,title=rowbind unknown-column::The engine .*\n1 call checked/m,
  )
})

test('has colour, and a progress line that stays in place, only on a terminal', () => {
  const at = { path: 'a.ts', line: 1, column: 1, text: 'a', length: 1 }
  const report = {
    checked: 1,
    ignored: 0,
    unchecked: [],
    unparsed: [],
    findings: [{ severity: 'error', code: 'c', message: 'm', at }],
  }
  expect([true, false].map((colour) => asText(report, { colour }).includes('\u001B['))).toEqual([true, false])
  const shown = (isTTY) => {
    let [now, text] = [0, '']
    const progress = new Progress({ isTTY, write: (more) => (text += more) }, () => now)
    for (now of [10, 1000, 5000]) progress.show(now, 9000, 'calls')
    progress.clear()
    return text.replaceAll('\r\u001B[K', '<')
  }
  expect([shown(true), shown(false)]).toEqual(['<1000 of 9000 calls<5000 of 9000 calls<', '5000 of 9000 calls\n'])
})

test('takes several schemas, and skips what is ignored unless it is named', async () => {
  const bad = `export const f = (db: import('rowbind').DB) => db.exec('DELETE FROM nowhere')`
  const folder = projectWith(`db.exec('DELETE FROM tag')`, {
    'more.sql': 'CREATE TABLE tag (id INT)',
    '.gitignore': 'dist/\n*.gen.ts\n!kept.gen.ts\n/src/old.ts\n',
    'src/deep/.gitignore': '**/draft?.ts',
    ...Object.fromEntries(
      [
        'dist/a.ts',
        'a.gen.ts',
        'kept.gen.ts',
        'old.ts',
        'deep/old.ts',
        'deep/er/draft1.ts',
        'node_modules/a.ts',
        '.next/a.ts',
        '.server/a.ts',
      ].map((name) => [`src/${name}`, bad]),
    ),
  })
  const { stdout } = await rowbind(folder, [
    'check',
    '--json',
    '--schema',
    'schema.sql',
    'more.sql',
    'src',
    'src/a.gen.ts',
  ])
  expect(JSON.parse(stdout).findings.map(({ file }) => file)).toEqual([
    'src/.server/a.ts',
    'src/deep/old.ts',
    'src/kept.gen.ts',
    'src/a.gen.ts',
  ])
})

test('a file that does not parse gets one line, and the others are checked', async () => {
  const { status, stdout } = await check(projectWith(GOOD, { 'src/broken.ts': '\nconst = 1' }))
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(
      /^src\/broken.ts:2:7 unchecked: the file does not parse: .*\n\n1 call checked, 0 unchecked, 1 file not parsed/,
    ),
  ])
})

test('what stops it gets one line, with no password, and the status 2', async () => {
  const folder = projectWith(GOOD, { 'empty/a.ts': 'new Map().get(1)', 'wrong.sql': 'CREATE TABEL a' })
  const port = await freePort()
  const cases = [
    [[], 'Say what to do'],
    [['check', '--strikt'], "Unknown option '--strikt'"],
    [['check'], 'DATABASE_URL'],
    [['check', 'elsewhere', '--schema', 'schema.sql'], 'no file or folder elsewhere'],
    [['check', 'empty', '--schema', 'schema.sql'], 'Found no call'],
    [['check', '--schema', 'wrong.sql'], 'wrong.sql, line 1'],
    [['check', '--schema', 'lost.sql'], 'lost.sql'],
    [['check', '--url', 'lost.db'], 'Cannot open the database'],
    [['check', '--url', `postgres://ada:s3cr%40t@127.0.0.1:${port}/shop`], 'ECONNREFUSED'],
    [['check', '--url', `mysql://ada:s3cr%40t@127.0.0.1:${port}/shop`], 'ECONNREFUSED'],
    [['check', '--url', `mysql://ada:s3cr/t@127.0.0.1:${port}/shop`], 'Cannot open the database'],
    [['check', '--url', `oracle://ada:s3cret@127.0.0.1:${port}/shop`], 'must start with'],
    [['check', `postgres://ada:s3cret@127.0.0.1:${port}/shop`], '--url'],
    [['shapes', '--schema', 'schema.sql', '--table', 'nowhere'], 'no such table'],
    [['shapes', '--schema', 'schema.sql', '--query', 'SELECT id, id FROM post'], 'alias'],
  ]
  for (const [args, says] of cases) {
    const { status, stdout, stderr } = await rowbind(folder, args)
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(/^rowbind: .*\n$/)])
    expect(stderr).toContain(says)
    expect(stderr).not.toContain('s3cr')
  }
  expect(existsSync(join(folder, 'lost.db'))).toBe(false)
  expect(await rowbind(folder, ['check', '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--strict'),
  })
})

test('--watch checks again when the source or the schema changes', async () => {
  const folder = projectWith(GOOD)
  const { child, output } = start(folder, ['check', 'src', '--schema', 'schema.sql', '--watch'])
  onTestFinished(() => child.kill())
  const lastLine = (pattern) => vi.waitFor(() => expect(output.stdout).toMatch(pattern), { timeout: 30_000 })
  await lastLine(/0 errors, 0 warnings.\n$/)
  writeFileSync(join(folder, 'schema.sql'), SCHEMA.replace('first_name', 'name'))
  await lastLine(/1 error, 0 warnings.\n$/)
  writeFileSync(join(folder, 'src/main.ts'), withHandle(DOUBTFUL))
  await lastLine(/0 errors, 1 warning.\n$/)
})

onEveryEngine((lab) => {
  test('takes its database from DATABASE_URL', async () => {
    await lab.db.execScript(SCHEMA)
    const { status, stdout } = await rowbind(projectWith(GOOD + BAD), ['check'], { DATABASE_URL: lab.url })
    expect([status, stdout]).toEqual([1, expect.stringContaining('2 calls checked, 0 unchecked: 1 error')])
  })
})
