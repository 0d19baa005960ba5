// What the compiler says of a wrong call. TypeScript 7 explains only the last overload, so it is the harder case.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { sql, t } from 'rowbind'
import { connect } from 'rowbind/better-sqlite3'
import { expect, test } from 'vitest'

const HEAD = `import { type DB, sql, t } from 'rowbind'; declare const db: DB; const shape = t.struct({ id: t.int().key(), name: t.string() })`

/** The message for each line, or `''` where it compiles. */
function compile(lines: string[]): string[] {
  // Inside the repository, so that the program finds its imports.
  const folder = mkdtempSync(resolve('test/examples/.manual-'))
  try {
    writeFileSync(join(folder, 'main.ts'), [HEAD, ...lines].join('\n'))
    writeFileSync(join(folder, 'tsconfig.json'), '{ "extends": "../../../tsconfig.json", "include": ["main.ts"] }')
    const { stdout, stderr } = spawnSync(process.execPath, [resolve('test/node_modules/typescript-7/bin/tsc')], {
      cwd: folder,
      encoding: 'utf8',
    })
    const errors = stdout.split(/^(?=\S)/m)
    expect([stderr, ...errors.filter((error) => !error.startsWith('main.ts'))].join('')).toBe('')
    return lines.map((_, at) => errors.filter((error) => error.startsWith(`main.ts(${at + 2},`)).join(''))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

test('a message names the parameter or the field', () => {
  const missing = ['get', 'getOrNull', 'select', 'stream', 'namedSelect']
    .flatMap((method) => [`${method}(`, `${method}(shape, `])
    .concat('exec(', 'namedExec(', 'bind(', 'selectMultiple([shape], ')
    .map((call) => [`db.${call}'SELECT :id, :first_name', { id: 1 })`, 'a value for :first_name'])
  const cases = [
    ...missing,
    [`db.exec('SELECT :id', { id: 'x' }, { shape })`, 'the field id of the shape takes'],
    [`db.get(shape, 'SELECT :id', { id: 'x' }, { shape })`, 'the field id of the shape takes'],
    [`db.namedExec('SELECT :id', [{ id: 'x' }], { shape })`, 'the field id of the shape takes'],
    [`db.page(shape, 'SELECT 1', { order: '-nome', limit: 1 })`, 'no field is called -nome'],
    [`sql.orderBy(shape, 'nome')`, 'no field is called nome'],
    [`db.bulkInsert('u', shape, [{ id: 1 }])`, `'name' is missing`],
    [`const items = [{ id: 'x', name: '' }]; db.bulkInsert('u', shape, items)`, `property 'id'`],
    [`sql.values(shape, items)`, `property 'id'`],
  ]
  const messages = compile(cases.map(([line]) => line))
  for (const [at, [line, part]] of cases.entries()) {
    expect(messages[at], line).toContain(part)
    expect(messages[at], line).not.toMatch(/Iterator/)
  }
})

test('a wrong value in a list of items has one line, at its field', () => {
  const items = `[{ name: 'a', id: 'x' }]`
  const lines = [
    `db.bulkInsert('u', shape, ${items})`,
    `db.bulkUpdate('u', shape, ${items})`,
    `sql.values(shape, ${items})`,
  ]
  for (const [at, message] of compile(lines).entries())
    expect(message).toMatch(new RegExp(`^main.ts\\(${at + 2},${lines[at].indexOf('id:') + 1}\\): .*'number.*\n$`))
})

test('every value that a field takes at run time compiles', async () => {
  const SHAPES = `t.string(); t.uuid(); t.enum(['a', '1']); t.int(); t.bigint(); t.number(); t.decimal(); t.boolean(); t.timestamp();
    t.bytes(); t.json(); t.json(t.int()); t.json(t.string()); t.array(t.int()); t.unknown(); t.int().nullable()`
  const VALUES = `'a'; '1'; ' 1'; '+1'; '1.5'; 'NaN'; 'Infinity'; '-Infinity'; 't'; 'TRUE'; 'yes'; '2024-01-01'; '[1]'; '{1}'; 1; 2; 1.5; 1n;
    true; null; new Date(0); Buffer.from('1'); new ArrayBuffer(1); [1]; ({ a: 1 }); sql.raw('1')`
  await using db = await connect(':memory:')
  const taken = SHAPES.split(/;\s+/).flatMap((shape) =>
    VALUES.split(/;\s+/)
      .map((value) => `db.bind('SELECT :v', { v: ${value} }, { shape: t.struct({ v: ${shape} }) })`)
      .filter((line) => {
        try {
          return new Function('db', 't', 'sql', `return ${line}`)(db, t, sql)
        } catch {
          return false
        }
      }),
  )
  expect(taken.length).toBeGreaterThan(100)
  const messages = compile(taken)
  expect(taken.filter((_, at) => messages[at] !== '')).toEqual([])
})
