import { setTimeout as sleep } from 'node:timers/promises'
import { type Destination, t } from '@rowbind/mapper'
import type { Request } from '../adapter/adapter.ts'
import type { BoundSql } from '../binding/standalone.ts'
import type { Call } from '../connections/call.ts'
import { type AbortOptions, Watch } from '../connections/watch.ts'
import { TransactionError } from '../errors.ts'
import { withCall } from '../handles/calls.ts'
import { borrow } from '../handles/companions.ts'
import { Handle } from '../handles/handle.ts'
import {
  type AnyCallOptions,
  BEGIN_RULES,
  type BeginOptions,
  checkOptions,
  HANDLE_RULES,
  type HandleOptions,
  TRANSACTION_RULES,
  type TransactionOptions,
} from '../handles/options.ts'
import { type PageArguments, page } from '../handles/page-call.ts'
import { type Compilable, type ReadArguments, readQuery, type SqlArguments, startsWithSql } from '../handles/query.ts'
import type { Conn, DB, Queryer, Tx } from '../handles/queryer.ts'
import { requestOf, withOptionsInPlace } from '../handles/request.ts'
import type { Rows } from '../handles/rows.ts'
import type { Settings } from '../handles/settings.ts'
import { Repeats } from '../transactions/repeats.ts'
import type { Cluster, Lease } from './cluster.ts'
import { markOf, type Position, positionOf } from './mark.ts'
import { inReadOnlySession, inReadOnlyTransaction, refuseHiddenWrites } from './read-only.ts'
import type { Reading } from './readers.ts'
import type { Replica } from './replica.ts'
import { open, RoutedRows } from './routed-rows.ts'
import { ask, sessionOf, withConn } from './server.ts'
import { named } from './views.ts'

/** A read with its values bound, so that every try sends the same, whatever becomes of the caller's arguments. */
interface Read {
  readonly destination: Destination
  readonly request: Request
  readonly options: AnyCallOptions | undefined
}

/** A connection, and the options to begin its transaction with. */
interface Reserved {
  readonly conn: Conn
  readonly mode: BeginOptions
}

const builtOf = ({ sql, args = [] }: Request): Compilable => ({ compile: () => ({ sql, parameters: args }) })

/** What `replicas` gives. The overloads that users see, and the docs, are `Readers`'. */
export class ReadersHandle implements Pick<DB, Reading> {
  readonly #cluster: Cluster
  /** The primary, and then the replicas. */
  readonly #handles: readonly [DB, ...DB[]]
  readonly #wanted: Position | undefined
  readonly #settings: Settings

  constructor(cluster: Cluster, handles: readonly DB[], wanted: Position | undefined) {
    this.#cluster = cluster
    this.#handles = handles as [DB, ...DB[]]
    this.#wanted = wanted
    this.#settings = Handle.contextOf(handles[0]).settings
  }

  get driverName(): string {
    return this.#handles[0].driverName
  }

  get<R>(...given: ReadArguments): Promise<R> {
    return this.#read(given, (on, destination, query, options) => on.get(destination, query, options))
  }

  getOrNull<R>(...given: ReadArguments): Promise<R> {
    return this.#read(given, (on, destination, query, options) => on.getOrNull(destination, query, options))
  }

  select<R>(...given: ReadArguments): Promise<R> {
    return this.#read(given, (on, destination, query, options) => on.select(destination, query, options))
  }

  selectMultiple<R>(destinations: readonly Destination[], ...given: SqlArguments): Promise<R> {
    return this.#read(given, (on, _, query, options) =>
      (on as Queryer & Handle).selectMultiple(destinations, query, options),
    )
  }

  page<R>(...given: PageArguments): Promise<R> {
    return page(this.#settings, given, (statement, options, read) =>
      this.#read([statement, options], (on, _, query, own) => read(Handle.contextOf(on), query, own)),
    ) as Promise<R>
  }

  stream<R>(...given: ReadArguments): Rows<R> {
    let read: Read
    try {
      read = this.#bind(given)
    } catch (error) {
      return new RoutedRows(undefined, () => Promise.reject(error))
    }
    return new RoutedRows(read.options, (watch) =>
      this.#lease(read, watch, async (on, options, offer) => {
        const rows = on.stream(read.destination, builtOf(read.request), options) as Rows<R>
        await offer(await open(rows))
        await rows.close()
      }),
    )
  }

  transaction<T>(work: (tx: Tx) => T | PromiseLike<T>, options: TransactionOptions = {}): Promise<T> {
    const run = async ({ watch }: Call): Promise<T> => {
      const repeats = new Repeats({ ...options, readOnly: true }, this.#cluster.primary.dialect, true)
      for (;;) {
        let lease: Lease<Reserved> | undefined
        let delay: number | undefined
        try {
          lease = await this.#reserve(options, watch)
          const { conn, mode } = lease.value
          return await conn.transaction(work, { ...mode, retry: undefined, failoverMs: undefined })
        } catch (error) {
          delay = repeats.delayAfter(error, lease !== undefined && sessionOf(lease.value.conn).connection.broken)
          if (delay === undefined) throw error
        } finally {
          const ending = lease?.end()
          if (ending !== undefined) await (watch?.race(ending).catch(() => {}) ?? ending)
        }
        await (watch?.race(sleep(delay)) ?? sleep(delay))
      }
    }
    return withCall(this.#settings, options, run, TRANSACTION_RULES)
  }

  async begin(options: BeginOptions = {}): Promise<Tx> {
    checkOptions(options, BEGIN_RULES)
    const watch = Watch.start(options)
    let lease: Lease<Reserved> | undefined
    const end = async (): Promise<void> => {
      watch?.dispose()
      await lease?.end()
    }
    try {
      lease = await this.#reserve(options, watch)
      const { conn, mode } = lease.value
      const tx = await conn.begin(mode)
      // The connection's next turn comes when the transaction has ended, in whichever way.
      void borrow(conn.with({ acquireTimeoutMs: Infinity }), () => {}).then(end, end)
      return tx
    } catch (error) {
      void end()
      throw error
    }
  }

  mark(options?: AbortOptions): Promise<string> {
    return withCall(this.#settings, options, async ({ watch }) => {
      const controller = new AbortController()
      watch?.listen(() => controller.abort(watch.reason))
      const asking = this.#cluster.primary.position({ signal: controller.signal })
      return markOf(await (watch?.race(asking) ?? asking))
    })
  }

  after(mark: string): this {
    return this.#view(this.#handles, [...(this.#wanted ?? []), ...positionOf(mark)])
  }

  bind(...given: SqlArguments): BoundSql {
    return (this.#handles[0] as DB & Handle).bind(...given)
  }

  rebind(sql: string): string {
    return this.#handles[0].rebind(sql)
  }

  unsafe(): this {
    return this.#view(this.#handles.map((db) => db.unsafe()))
  }

  with(options: HandleOptions): this {
    checkOptions(options, HANDLE_RULES)
    const renames = options?.onQuery !== undefined
    return this.#view(
      this.#handles.map((db, index) => (renames ? named(db, index, options) : db.with({ ...options, ambient: false }))),
    )
  }

  #view(handles: readonly DB[], wanted: Position | undefined = this.#wanted): this {
    return Reflect.construct(this.constructor, [this.#cluster, handles, wanted])
  }

  #bind(given: ReadArguments): Read {
    const settings = this.#settings
    const query = withOptionsInPlace(settings, readQuery(given))
    const request = requestOf(settings, query, false)
    refuseHiddenWrites(request, settings.dialect)
    return {
      destination: (startsWithSql(given) ? undefined : given[0]) ?? t.map(),
      request,
      options: query.options,
    }
  }

  async #read<R>(
    given: ReadArguments,
    run: (on: Queryer, destination: Destination, query: Compilable, options: AnyCallOptions) => Promise<unknown>,
  ): Promise<R> {
    const read = this.#bind(given)
    return await withCall(this.#settings, read.options, async ({ watch }) => {
      const send = (request: Request): Promise<Lease<unknown>> =>
        this.#lease({ ...read, request }, watch, async (on, options, offer) =>
          offer(await run(on, read.destination, builtOf(request), options)),
        )
      const { value, end } = await send(read.request).catch((error: unknown) =>
        this.#settings.statements.typings.retry(read.request, error, send),
      )
      const ending = end()
      // A rollback costs the caller no wait, unless other code has the connection too.
      if (this.#handles.some((db) => !Handle.contextOf(db).scope.isPool)) await ending
      return value as R
    })
  }

  /** Gets a connection for a transaction. */
  #reserve(options: BeginOptions, watch: Watch | undefined): Promise<Lease<Reserved>> {
    if (options.readOnly === false)
      throw new TransactionError(`A transaction of readers is read-only. To write, use the primary's DB.`)
    const { dialect } = this.#cluster.primary
    return this.#cluster.lease(this.#wanted, watch, (replica, signal, offer) =>
      this.#withConn(replica, { signal }, (conn) =>
        inReadOnlySession(conn, dialect, { signal }, async () => {
          // Once the transaction is handed out, no other server can take over. So this one must first have answered.
          if (dialect.replication?.readOnlySession === undefined) await ask(conn, 'SELECT 1', { signal })
          await offer({ conn, mode: { ...options, timeoutMs: undefined, signal, readOnly: true } })
        }),
      ),
    )
  }

  /** Runs `work` on a handle that holds the mark, and on which the statement cannot write. */
  #lease<T>(
    { request, options }: Read,
    watch: Watch | undefined,
    work: (on: Queryer, options: AnyCallOptions, offer: (value: T) => Promise<void>) => Promise<void>,
  ): Promise<Lease<T>> {
    return this.#cluster.lease<T>(this.#wanted, watch, async (replica, signal, offer) => {
      const run = (on: Queryer): Promise<void> =>
        work(on, { ...options, shape: undefined, timeoutMs: undefined, signal }, offer)
      const guarded = async (on: Queryer): Promise<void> => {
        if (replica?.isHarmless(request)) return run(on)
        await inReadOnlyTransaction(on, signal, run)
        replica?.passed(request)
      }
      await replica?.introduction
      if (replica?.isUp === false) return
      if (request.traits.writes) {
        return this.#withConn(replica, { signal }, (conn) =>
          inReadOnlySession(conn, this.#settings.dialect, { signal }, () => guarded(conn)),
        )
      }
      return this.#wanted === undefined
        ? guarded(this.#handleOf(replica))
        : this.#withConn(replica, { signal }, guarded)
    })
  }

  /** Runs `work` on a connection whose server holds the mark. On a replica that proves to be behind, it does nothing. */
  #withConn(replica: Replica | undefined, options: AbortOptions, work: (conn: Conn) => Promise<void>): Promise<void> {
    const db = this.#handleOf(replica)
    const wanted = this.#wanted
    if (wanted === undefined) return withConn(db, options, work)
    if (replica === undefined) return this.#cluster.primary.withConn(db, wanted, options, work)
    return withConn(db, options, async (conn) => {
      if (await replica.holdsOn(conn, wanted, options)) await work(conn)
    })
  }

  #handleOf(replica: Replica | undefined): DB {
    return this.#handles[replica === undefined ? 0 : this.#cluster.replicas.indexOf(replica) + 1] as DB
  }
}
