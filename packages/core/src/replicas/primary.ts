import { RowbindError } from '@rowbind/mapper'
import type { EngineDialect } from '../adapter/engine-dialect.ts'
import type { Standing } from '../adapter/replication.ts'
import type { AbortOptions } from '../connections/watch.ts'
import { QueryError } from '../errors.ts'
import { Handle } from '../handles/handle.ts'
import type { Conn, DB } from '../handles/queryer.ts'
import { setbackOf } from '../transactions/repeats.ts'
import { covers, type Position } from './mark.ts'
import { ask, sessionOf, standingOf, withConn } from './server.ts'

const MAX_STALE_CONNECTIONS = 100
const SEND_TIMEOUT_MS = 1000

/** The server that takes the writes. After a failover, its pool may still hold connections to the one that did. */
export class Primary {
  readonly dialect: EngineDialect
  readonly #db: DB
  readonly #tries: number
  #sending = false

  constructor(db: DB) {
    const { adapter, dialect } = Handle.contextOf(db).settings
    this.#db = db
    this.dialect = dialect
    this.#tries = 'size' in adapter.source ? Math.min(adapter.source.size, MAX_STALE_CONNECTIONS) + 1 : 1
  }

  async position(options: AbortOptions): Promise<Position> {
    const { position, logged } = await this.withConn(this.#db, undefined, options, async (_, standing) => standing)
    if (typeof position === 'string') throw new RowbindError(`There can be no mark here. ${position}`)
    return logged ?? position
  }

  /** Runs `work` on a connection whose server takes writes, or at least holds `wanted`. Others leave the pool. */
  async withConn<T>(
    db: DB,
    wanted: Position | undefined,
    options: AbortOptions,
    work: (conn: Conn, standing: Standing) => Promise<T>,
  ): Promise<T> {
    for (let left = this.#tries - 1; ; left--) {
      const conn = await db.conn(options)
      let started = false
      try {
        const standing = await standingOf(conn, this.dialect, options)
        started = standing.role === 'writable' || (wanted !== undefined && covers(standing.position, wanted))
        if (started) return await work(conn, standing)
        sessionOf(conn).reusable = false
        throw new QueryError(
          'The primary takes no writes, so it may lack the latest ones. Try again when its address leads to the new primary.',
          { kind: 'connection', code: 'ROWBIND_NOT_PRIMARY' },
        )
      } catch (error) {
        if (started || left === 0 || setbackOf(error, this.dialect) !== 'lost') throw error
      } finally {
        await conn.release()
      }
    }
  }

  /** Has it send its log up to a position. If that fails, reads only go to the primary more often. */
  hurry(wanted: Position): void {
    const sql = this.#sending ? undefined : this.dialect.replication?.sendUpTo?.(wanted)
    if (sql === undefined) return
    this.#sending = true
    const options = { timeoutMs: SEND_TIMEOUT_MS }
    void withConn(this.#db, options, (conn) => ask(conn, sql, options))
      .catch(() => {})
      .then(() => {
        this.#sending = false
      })
  }
}
