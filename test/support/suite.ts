import { t } from 'rowbind'
import { afterAll, afterEach, beforeAll, beforeEach, describe, inject } from 'vitest'
import { failure, refused } from '../../packages/conformance/src/harness/expect.ts'
import { collect, range } from '../../packages/conformance/src/harness/lists.ts'
import { IN_PROCESS, isWanted } from '../servers/find.ts'
import type { sqlite } from './engines.ts'
import { LINE_UPS } from './line-ups.ts'

export { collect, failure, range, refused }

/** The handles of the running test. `db` is a pool on an empty database, and everything is closed afterwards. */
class Lab {
  engine
  url
  db
  #opened = []

  constructor(engine) {
    this.engine = engine
  }

  /** Closes a handle after the test. */
  keep(db) {
    this.#opened.push(db)
    return db
  }

  pool(options?, size?) {
    return this.keep(this.engine.pool(this.url, options, size))
  }

  async single(options?) {
    return this.keep(await this.engine.single(this.url, options))
  }

  /** Creates a table. `{serial}`, `{bytes}` and the like become the engine's types. */
  async table(definition) {
    await this.db.exec(`CREATE TABLE ${definition.replace(/\{(\w+)\}/g, (_, type) => this.engine.types[type])}`)
  }

  /** Creates `num (n)` with the numbers from 1 to `count`. */
  async numbers(count) {
    await this.table('num (n INT PRIMARY KEY)')
    await this.db.bulkInsert(
      'num',
      t.struct({ n: t.int() }),
      range(count).map((n) => ({ n })),
    )
  }

  ints(sql) {
    return this.db.select(t.int(), sql)
  }

  count(table) {
    return this.db.get(t.int(), `SELECT COUNT(*) FROM ${table}`)
  }

  async close() {
    await Promise.all(this.#opened.splice(0).map((db) => db.with({ acquireTimeoutMs: 2000 }).close()))
  }
}

/** Defines tests for one engine, on a server that `serverOf` gives. */
export function onEngine(engine, define, serverOf = () => inject('servers')[engine.server]) {
  describe(engine.title, () => {
    const lab = new Lab(engine)
    let database: Awaited<ReturnType<typeof sqlite.create>>
    beforeAll(async () => {
      database = await engine.create(await serverOf())
      lab.url = database.url
    })
    beforeEach(async () => {
      await database.clear()
      lab.db = lab.pool()
    })
    afterEach(() => lab.close())
    afterAll(() => database?.drop())
    define(lab, engine.name)
  })
}

/** The engines of this run. A missing server has been reported by the setup. */
function engines() {
  const servers = inject('servers')
  const lineUp = LINE_UPS[process.env.ROWBIND_LINE_UP ?? 'every']()
  return lineUp.filter(({ server }) => (IN_PROCESS.includes(server) ? isWanted(server) : servers[server]))
}

/** Defines the same tests for every engine. `define` gets the lab, and 'sqlite', 'pg' or 'mysql'. */
export function onEveryEngine(define) {
  for (const engine of engines()) onEngine(engine, define)
}

/** The same for some engines only, each named by its dialect ('pg', 'mysql') or by its server ('pg18', 'mariadb'). */
export function onEngines(names, define) {
  for (const engine of engines())
    if ([names].flat().some((name) => name === engine.name || name === engine.server)) onEngine(engine, define)
}

/** MySQL 8 has no `VECTOR`. */
export const isMysql8 = async (db) => (await db.get(t.string(), 'SELECT VERSION()')).startsWith('8.')
