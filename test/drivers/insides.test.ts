// The fast routes lean on names that the drivers do not document. Each is renamed here in a copy of its driver, as a
// later version might do. Results must stay right, and nothing may hang.
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { QueryError, RowbindError, ScanError, t } from 'rowbind'
import { afterAll, expect, test, vi } from 'vitest'
import { collect, failure, onEngines, range, refused } from '../support/suite.ts'

const require = createRequire(import.meta.url)
const scratch = mkdtempSync(join(tmpdir(), 'rowbind-insides-'))
afterAll(() => rmSync(scratch, { recursive: true }))

const NAMES = {
  pg: [
    '_activeQuery|activeQuery',
    '_queryQueue|queryQueue',
    'readyForQuery',
    'bindComplete',
    'parameterDescription',
    'errorMessage',
    'parameterStatus',
    'parsedStatements',
    '_attachListeners',
    '_connected|_connecting',
    'getTransactionStatus',
    'connectionParameters',
    'processID',
  ],
  mysql: [
    'addCommand',
    'writePacket',
    '_resetSequenceId',
    'sequenceId',
    'serverCapabilityFlags',
    'clientFlags',
    'clientEncoding',
    'onResult',
    'asError',
    'readString',
    '_mariadbExtendedMetadata',
    '_handshakePacket',
    '_allConnections',
    'resetConnectionResponse|handshakeResult',
  ],
}

/** Loads a copy of some packages, the first of which is the driver, with a name changed throughout. */
function copyWithout(packages, names) {
  const modules = join(mkdtempSync(join(scratch, 'copy-')), 'node_modules')
  const neighbours = dirname(realpathSync(fileURLToPath(new URL(`../node_modules/${packages[0]}`, import.meta.url))))
  let changed = 0
  for (const name of packages) cpSync(realpathSync(join(neighbours, name)), join(modules, name), { recursive: true })
  for (const file of readdirSync(modules, { recursive: true }).filter((path) => path.endsWith('.js'))) {
    const text = readFileSync(join(modules, file), 'utf8')
    const renamed = text.replace(new RegExp(`\\b(?:${names})\\b`, 'g'), '$&Renamed')
    if (renamed !== text && ++changed) writeFileSync(join(modules, file), renamed)
  }
  for (const name of readdirSync(neighbours).filter((other) => !packages.includes(other)))
    symlinkSync(join(neighbours, name), join(modules, name))
  expect(changed).toBeGreaterThan(0)
  return require(join(modules, packages[0]))
}

onEngines(['pg18', 'mariadb'], (lab, engine) => {
  test.each(NAMES[engine])('with no %s, results are right', async (names) => {
    const driver = copyWithout(engine === 'pg' ? ['pg', 'pg-protocol'] : ['mysql2'], names)
    const pool =
      engine === 'pg'
        ? new driver.Pool({ connectionString: lab.url, max: 1 })
        : driver.createPool({ uri: lab.url, connectionLimit: 1 }).promise()
    const db = lab.keep(lab.engine.wrap(pool))
    const Row = t.struct({ k: t.int(), v: t.string() })
    const add = (handle, k, v) => handle.exec('INSERT INTO bin VALUES (?, ?)', [k, v])
    await db.exec('CREATE TABLE bin (k INT PRIMARY KEY, v INT)')
    for (const k of range(4)) await add(db, k, '7')
    await pool.query(`ALTER TABLE bin ${engine === 'pg' ? 'ALTER v TYPE' : 'MODIFY v'} VARCHAR(9)`)
    await add(db, 5, '007')
    expect(await refused(add(db, 5, 'é'), QueryError)).toMatchObject({ kind: 'unique' })
    await db.transaction((tx) => Promise.all([add(tx, 6, 'é'), add(tx, 7, 'b')]))
    await failure(db.transaction((tx) => add(tx, 8, 'a').then(() => add(tx, 8, 'a'))))
    await refused(db.get(t.date(), 'DELETE FROM bin WHERE k = ? RETURNING k', [1]), ScanError)
    await db.bulkInsert(
      'bin',
      Row,
      range(500).map((k) => ({ k: k + 100, v: 'many' })),
    )
    const rows = await collect(db.stream(Row, 'SELECT * FROM bin WHERE k > ? ORDER BY k', [0]))
    expect([rows.length, rows.slice(4, 7).map(({ v }) => v)]).toEqual([507, ['007', 'é', 'b']])
  })
})

test('importing rowbind changes nothing in a driver', async () => {
  const keys = ({ Client, Connection }) =>
    [Client, Connection].map((Class) => Class && Reflect.ownKeys(Class.prototype))
  const drivers = ['pg', 'mysql2'].map((name) => require(name))
  const before = drivers.map(keys)
  vi.resetModules()
  await Promise.all([import('rowbind/pg'), import('rowbind/mysql2')])
  expect([drivers.map(keys), 'stream' in drivers[0].Connection.prototype]).toEqual([before, false])
})

test('an error of a second copy of the package passes instanceof', async () => {
  vi.resetModules()
  const second = await import('rowbind')
  class Own extends QueryError {}
  const error = new second.QueryError('refused', { kind: 'other' })
  expect(second.QueryError).not.toBe(QueryError)
  expect([QueryError, RowbindError, ScanError, Own].map((Class) => error instanceof Class)).toEqual([
    true,
    true,
    false,
    false,
  ])
  expect(new Own('own', { kind: 'other' })).toBeInstanceOf(Own)
})

test("better-sqlite3's wrap refuses another runtime's Database", async () => {
  const { wrap } = await import('rowbind/better-sqlite3')
  expect(() => wrap({ inTransaction: false, prepare() {}, query() {}, exec() {} })).toThrow(/package better-sqlite3/)
})
