import { BoundedCache } from '@rowbind/mapper/internal'
import type { Request } from '../adapter/adapter.ts'
import type { EngineDialect } from '../adapter/engine-dialect.ts'
import type { Standing } from '../adapter/replication.ts'
import { type AbortOptions, Watch } from '../connections/watch.ts'
import { QueryError } from '../errors.ts'
import type { Conn, DB } from '../handles/queryer.ts'
import { mayWrite } from '../lexer/effects.ts'
import { setbackOf } from '../transactions/repeats.ts'
import { covers, type Position } from './mark.ts'
import { ask, sessionOf, standingOf, withConn } from './server.ts'

/** How long a replica has to answer a question of rowbind's own. */
const PATIENCE_MS = 1000
/** How long a replica that failed is left alone, and how long a read runs before its replica is checked. */
const CHECK_EVERY_MS = 250
const STANDING_LASTS_MS = 10_000

/** A read that has no answer yet. */
interface Pending {
  readonly since: number
  /** Tells its caller that the answer may never come. */
  readonly doubt: () => void
}

/** What is known of one replica. It asks the server only on behalf of reads, so an idle one has no timer. */
export class Replica {
  readonly #db: DB
  readonly #dialect: EngineDialect
  readonly #users = new Set<object>()
  readonly #pending = new Set<Pending>()
  /** The queries that the server has run in a read-only transaction, where that shows that they cannot write. */
  readonly #harmless = new BoundedCache<true>(1000, 1_000_000)
  /** When each connection was first used here. */
  readonly #met = new WeakMap<object, number>()
  #standing: Standing | undefined
  /** When the question was sent that `#standing` answers. */
  #askedAt = -Infinity
  #lookedAt = -Infinity
  #heardAt = -Infinity
  #looking: Promise<void> | undefined
  #down = false
  #watching = false

  constructor(db: DB, dialect: EngineDialect) {
    this.#db = db
    this.#dialect = dialect
  }

  get isUp(): boolean {
    return !this.#down
  }

  /** How many reads, streams and transactions it serves now. */
  get busy(): number {
    return this.#users.size
  }

  /** Counts one more of them, until the result is called. */
  enter(): () => void {
    const leave = (): void => void this.#users.delete(leave)
    this.#users.add(leave)
    return leave
  }

  /** Takes note that it has answered a read. */
  heard(): void {
    this.#heardAt = performance.now()
  }

  /** Looks at it in the background, if what is known is old, and sooner if that keeps a read from it. */
  refresh(wanted: Position | undefined): void {
    const lasts = this.fits(wanted) ? STANDING_LASTS_MS : CHECK_EVERY_MS
    if (performance.now() - this.#lookedAt > lasts) void this.look()
  }

  fits(wanted: Position | undefined): boolean {
    return !this.#down && (wanted === undefined || this.holds(wanted))
  }

  /** The first look, while that is under way. */
  get introduction(): Promise<void> | undefined {
    return this.#lookedAt === -Infinity ? this.#looking : undefined
  }

  /** Asks for its standing. Callers at the same time share one question, and it never rejects. */
  look(): Promise<void> {
    this.#looking ??= this.#probe((conn, options) => this.#askOn(conn, options)).then((standing) => {
      if (standing !== undefined) this.#down = standing.role === 'notReady'
      this.#lookedAt = performance.now()
      this.#looking = undefined
    })
    return this.#looking
  }

  leaveOut(): void {
    this.#down = true
    this.#standing = undefined
    this.#harmless.clear()
    this.#lookedAt = performance.now()
  }

  holds(wanted: Position): boolean {
    return covers(this.#standing?.position, wanted)
  }

  /**
   * Whether the server of this connection holds a position. One that restarts may go back in its log, so what it said
   * counts only for the connections that were open by then.
   */
  async holdsOn(conn: Conn, wanted: Position, options: AbortOptions): Promise<boolean> {
    if ((this.#met.get(sessionOf(conn)) ?? Infinity) <= this.#askedAt && this.holds(wanted)) return true
    return covers((await this.#askOn(conn, options)).position, wanted)
  }

  /** Whether a statement cannot write here, even with no read-only transaction around it. */
  isHarmless({ sql, traits }: Request): boolean {
    if (this.#harmless.get(sql)) return true
    // A replica may have been promoted since it last spoke, so its word is taken only for what looks plain.
    return this.#standing?.sealed === true && !mayWrite(sql, traits, this.#dialect)
  }

  /** Takes note of a statement that has run in a read-only transaction. */
  passed({ sql, traits }: Request): void {
    if (!this.#dialect.replication?.refusesAhead || mayWrite(sql, traits, this.#dialect)) return
    if (!this.#harmless.get(sql)) this.#harmless.add(sql, true)
  }

  /** Watches for silence on behalf of a read. Gives the function that stops that. */
  expect(doubt: () => void): () => void {
    const pending = { since: performance.now(), doubt }
    this.#pending.add(pending)
    this.#watch()
    return () => void this.#pending.delete(pending)
  }

  #watch(): void {
    if (this.#watching || this.#pending.size === 0) return
    this.#watching = true
    setTimeout(async () => {
      await this.#check()
      this.#watching = false
      this.#watch()
    }, CHECK_EVERY_MS).unref()
  }

  /** Tells a slow read from a lost one, by whether the server answers, and has a statement that is about as old. */
  async #check(): Promise<void> {
    const now = performance.now()
    const [oldest] = this.#pending
    if (oldest === undefined || now - oldest.since < CHECK_EVERY_MS) return
    const sql = this.#dialect.replication?.longestRunning ?? 'SELECT NULL'
    const [longest] = (await this.#probe((conn, options) => ask(conn, sql, options))) ?? []
    const limit = longest ? 2 * Number(longest) + PATIENCE_MS : Infinity
    for (const pending of this.#pending) {
      if (!this.#down && now - pending.since <= limit) return
      this.#pending.delete(pending)
      pending.doubt()
    }
  }

  async #askOn(conn: Conn, options: AbortOptions): Promise<Standing> {
    const now = performance.now()
    const session = sessionOf(conn)
    if (!this.#met.has(session)) this.#met.set(session, now)
    const standing = await standingOf(conn, this.#dialect, options)
    if (now >= this.#askedAt) [this.#standing, this.#askedAt] = [standing, now]
    return standing
  }

  /** Leaves it out if no answer comes. A server that refuses the question is still good for reads with no mark. */
  async #probe<T>(question: (conn: Conn, options: AbortOptions) => Promise<T>): Promise<T | undefined> {
    const options = { timeoutMs: PATIENCE_MS }
    // A call that times out waits for the server to stop its statement, which a silent one never does.
    const watch = Watch.start(options) as Watch
    try {
      return await watch.race(withConn(this.#db, options, (conn) => question(conn, options)))
    } catch (error) {
      const late = error instanceof QueryError && error.kind === 'timeout'
      // Behind other reads, the question may have waited for a connection.
      const silent = late && performance.now() - this.#heardAt > PATIENCE_MS
      if (silent || setbackOf(error, this.#dialect) === 'lost') this.leaveOut()
      else if (!late) this.#down = false
      return undefined
    } finally {
      watch.dispose()
    }
  }
}
