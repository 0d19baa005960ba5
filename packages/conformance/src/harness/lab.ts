import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Adapter, t } from '@rowbind/core'
import { Handle as Insides } from '@rowbind/core/internal'
import { type Handle, loosen, type Options } from './handle.ts'
import { range } from './lists.ts'
import { dialectOf, type Server, TYPES } from './servers.ts'

/** Opens another handle on the database of the running case. */
export type Another = (kind: 'connection' | 'pool of one') => object | undefined | Promise<object | undefined>

/** What one case works with. `db` is on an empty database, and everything is closed afterwards. */
export class Lab {
  readonly server: Server
  readonly #another: Another | undefined
  readonly #cleanUps: (() => unknown)[] = []
  #db: Handle | undefined

  constructor(server: Server, another?: Another) {
    this.server = server
    this.#another = another
  }

  get db(): Handle {
    if (this.#db === undefined) throw new Error('The database is open only while a case runs.')
    return this.#db
  }

  start(db: Handle): void {
    this.#db = this.#keep(db)
  }

  #keep(db: Handle): Handle {
    this.#cleanUps.push(() => db.with({ acquireTimeoutMs: 2000 }).close())
    return db
  }

  get #adapter(): Adapter {
    return Insides.contextOf(this.db).settings.adapter
  }

  get isPool(): boolean {
    return 'size' in this.#adapter.source
  }

  get maxParameters(): number {
    return this.#adapter.dialect.maxParameters
  }

  /** A `DB` with as few connections as the driver's author can give. */
  async smallest(kind: Parameters<Another>[0], options: Options = {}): Promise<Handle> {
    const another = await this.#another?.(kind)
    return (another === undefined ? this.db : this.#keep(loosen(another))).with(options)
  }

  /** A handle whose calls all go to one connection, and beside which `db` still works. */
  async single(): Promise<Handle> {
    const another = await this.#another?.('connection')
    if (another !== undefined) return this.#keep(loosen(another))
    if (!this.isPool) return this.db
    const conn = await this.db.conn()
    this.#cleanUps.push(() => conn.release())
    return conn
  }

  /** Creates a table. `{serial}`, `{bytes}` and the like become the engine's types. */
  async table(definition: string): Promise<void> {
    const typeOf = (whole: string, name: string): string => TYPES[name]?.[dialectOf(this.server)] ?? whole
    await this.db.exec(`CREATE TABLE ${definition.replace(/\{(\w+)\}/g, typeOf)}`)
  }

  /** Creates `num (n)` with the numbers from 1 to `count`. */
  async numbers(count: number): Promise<void> {
    await this.table('num (n INT PRIMARY KEY)')
    const items = range(count).map((n) => ({ n }))
    await this.db.bulkInsert('num', t.struct({ n: t.int() }), items)
  }

  ints(sql: string): Promise<number[]> {
    return this.db.select(t.int(), sql)
  }

  count(table: string): Promise<number> {
    return this.db.get(t.int(), `SELECT COUNT(*) FROM ${table}`)
  }

  /** Writes a temporary file, and gives its path. */
  file(content: string | Uint8Array): string {
    const folder = mkdtempSync(join(tmpdir(), 'rowbind-conformance-'))
    this.#cleanUps.push(() => rmSync(folder, { recursive: true }))
    const path = join(folder, 'script.sql')
    writeFileSync(path, content)
    return path
  }

  async close(): Promise<void> {
    await Promise.all(this.#cleanUps.splice(0).map((cleanUp) => cleanUp()))
  }
}
