import { RowbindError, ScanError } from '@rowbind/mapper'
import type { Cursor, Request } from '../adapter/adapter.ts'
import type { Call, Failure, Policy } from '../connections/call.ts'
import { admit, finish } from '../connections/execute.ts'
import { isObserved, observe, type Report } from '../connections/observe.ts'
import { afterRunning } from '../connections/outcome.ts'
import { Pacer } from '../connections/pacer.ts'
import type { Holder, Scope } from '../connections/scope.ts'
import type { Session } from '../connections/session.ts'
import { type AbortOptions, Watch } from '../connections/watch.ts'
import { withCallerStack } from '../errors.ts'
import type { ResultSink } from './result-sink.ts'

/** What a stream runs. */
export interface StreamQuery {
  readonly request: Request
  readonly sink: ResultSink
  readonly surround?: Surround | undefined
  readonly options: (AbortOptions & { readonly grouped?: boolean | undefined }) | undefined
}

/** The statement as it is to be sent. With `end`, that gives the connection back. */
interface Surrounded {
  readonly request: Request
  readonly end?: (failure: Failure) => Promise<void>
}

/** Readies an acquired connection for a stream. If it rejects, it has given the connection back. */
export type Surround = (scope: Scope, session: Session, request: Request, call: Call) => Promise<Surrounded>

/** A stream's connection, from its first page to its last. */
interface Lease extends Surrounded {
  readonly scope: Scope
  readonly session: Session
  readonly report: Report | undefined
  cursor?: Cursor
}

const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined }

/** The results of a query, fetched page by page as they are asked for. It takes its connection on first use. */
export class RowStream<T> implements AsyncIterableIterator<T>, Holder {
  readonly #from: Scope
  readonly #policy: Policy
  #query: StreamQuery | undefined
  #watch: Watch | undefined
  #lease: Lease | undefined
  readonly #pacer = new Pacer()
  /** Results that are read and not yet handed out, from `#position` on. */
  #results: T[] = []
  #position = 0
  #fetching: Promise<void> | undefined
  /** Whether no more is to be fetched. */
  #ended = false
  #stopping: Promise<void> | undefined
  /** Thrown after the last result. */
  #failure: Failure
  #iterated = false
  /** Whether its statement may have written, and the engine has not undone that. */
  #wrote = false

  /** `prepare` runs at once, so that the arguments are read now. What it throws is thrown on first use. */
  constructor(from: Scope, policy: Policy, prepare: () => StreamQuery) {
    this.#from = from
    this.#policy = policy
    try {
      this.#query = prepare()
    } catch (error) {
      this.#failure = { error }
      this.#ended = true
    }
  }

  [Symbol.asyncIterator](): this {
    if (this.#iterated && this.#ended && this.#position === this.#results.length && this.#failure === undefined) {
      throw new RowbindError('These Rows were read or closed already. Call stream() again.')
    }
    this.#iterated = true
    return this
  }

  next(): Promise<IteratorResult<T, undefined>> {
    if (this.#position >= this.#results.length || this.#fetching !== undefined) return this.#nextFromPage()
    return Promise.resolve({ done: false, value: this.#results[this.#position++] as T })
  }

  async return(): Promise<IteratorResult<T, undefined>> {
    await this.close()
    return DONE
  }

  async columns(): Promise<string[]> {
    while (this.#query?.sink.names === undefined && !this.#ended) await this.#fetch()
    if (this.#failure !== undefined && this.#position === this.#results.length) {
      await this.#stopping
      throw this.#errorOf(this.#failure)
    }
    return this.#query?.sink.names?.map((column) => column.name) ?? []
  }

  async close(): Promise<void> {
    await this.#stop(undefined)
    const failure = this.#failure
    this.#failure = undefined
    // Ending a write early still commits it, and that can fail.
    if (failure !== undefined && this.#query?.request.traits.writes) throw this.#errorOf(failure)
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  needed(): void {
    void (async () => {
      while (!this.#ended) await this.#fetch()
    })()
  }

  evict(reason: () => Error): void {
    void this.#stop({ error: reason() })
  }

  async #nextFromPage(): Promise<IteratorResult<T, undefined>> {
    while (this.#position >= this.#results.length && !this.#ended) await this.#fetch()
    if (this.#position < this.#results.length) return { done: false, value: this.#results[this.#position++] as T }
    await (this.#stopping ?? this.#fetching)
    this.#watch?.dispose()
    const failure = this.#failure
    this.#failure = undefined
    if (failure !== undefined) throw this.#errorOf(failure)
    return DONE
  }

  /** A write that is left early still commits, so whatever ended the stream must say that. */
  #errorOf({ error }: NonNullable<Failure>): unknown {
    if (!this.#wrote) return withCallerStack(error)
    const marked = afterRunning(error, error === this.#watch?.reason)
    this.#from.inDoubt?.(marked)
    return withCallerStack(marked)
  }

  /** Fetches one page. Callers at the same time share it, and it never rejects. */
  #fetch(): Promise<void> {
    this.#fetching ??= this.#fetchPage(this.#query as StreamQuery).finally(() => {
      this.#fetching = undefined
    })
    return this.#fetching
  }

  async #fetchPage(query: StreamQuery): Promise<void> {
    const { sink, options } = query
    try {
      const lease = this.#lease ?? (await this.#acquire(query))
      await this.#pacer.pause()
      this.#watch?.check()
      if (this.#ended) return
      const more = await this.#read(lease, query)
      if (this.#ended) return
      if (sink.plan?.folds && !options?.grouped) {
        throw new ScanError(
          'A stream can fold t.many only if the rows of each result are adjacent. Order the query by the key of the root, and pass { grouped: true }.',
        )
      }
      if (sink.reader !== undefined) this.#append(sink.reader.take())
      if (sink.failure !== undefined) throw sink.failure.error
      if (more) return
      this.#append(sink.end())
      await this.#end(undefined)
    } catch (error) {
      if (!this.#ended) await this.#end({ error })
    }
  }

  async #acquire({ request, options, surround }: StreamQuery): Promise<Lease> {
    const watch = Watch.start(options)
    this.#watch = watch
    watch?.listen(() => void this.#stop({ error: watch.reason }))
    const call: Call = { policy: this.#policy, watch }
    const scope = this.#from.route(request.traits.writes)
    const session = await scope.acquire(call)
    admit(scope, session, request)
    const surrounded = surround === undefined ? { request } : await surround(scope, session, request, call)
    const { onQuery } = this.#policy
    const report = isObserved(onQuery) ? observe(request.sql, session.adapter.driverName, onQuery) : undefined
    this.#lease = { ...surrounded, scope, session, report }
    scope.lend(session, this)
    if (session.connection.cursorsBlock) {
      // The loop could wait for a query of other code's, which would wait for the loop.
      if (session.rawIsOut) this.needed()
      else session.beforeRaw = () => this.needed()
    }
    return this.#lease
  }

  #read(lease: Lease, { request, sink }: StreamQuery): boolean | Promise<boolean> {
    const { session } = lease
    try {
      if (lease.cursor === undefined) this.#wrote = session.mayWrite(request)
      lease.cursor ??= session.connection.open(lease.request, sink)
      const more = lease.cursor.read()
      return more instanceof Promise ? session.attend(more, request, this.#watch).catch(this.#failed) : more
    } catch (error) {
      return this.#failed(session.translate(error, request))
    }
  }

  /** The engine has failed the statement, and the error says what became of it. */
  readonly #failed = (error: unknown): never => {
    const { outcome } = Object(error) as Partial<RowbindError>
    this.#wrote &&= outcome === 'unknown'
    throw error
  }

  #append(results: unknown[]): void {
    if (this.#position >= this.#results.length) {
      this.#results = results as T[]
      this.#position = 0
    } else {
      for (const result of results) this.#results.push(result as T)
    }
  }

  /** Ends the stream from outside, and drops what was not handed out. */
  #stop(failure: Failure): Promise<void> {
    this.#ended = true
    this.#results = []
    this.#position = 0
    if (this.#stopping === undefined) this.#failure = failure
    this.#stopping ??= (async () => {
      await this.#fetching
      await this.#end(failure)
      this.#watch?.dispose()
    })()
    return this.#stopping
  }

  /** Closes the cursor and gives the connection back. */
  async #end(cause: Failure): Promise<void> {
    this.#ended = true
    this.#failure ??= cause
    const lease = this.#lease
    this.#lease = undefined
    if (lease === undefined) return
    const { scope, session, cursor, report } = lease
    const { request, sink } = this.#query as StreamQuery
    session.beforeRaw = undefined
    let failure = cause
    try {
      const closing = cursor?.close()
      if (closing !== undefined) await session.attend(closing, request, this.#watch).catch(this.#failed)
    } catch (error) {
      failure ??= { error }
    }
    session.cache.history.note(request.sql, request.traits)
    report?.(sink.count, failure)
    try {
      if (lease.end === undefined) finish(scope, session, request, failure)
      else await lease.end(failure)
    } catch (error) {
      failure = { error }
    }
    this.#failure = failure ?? this.#failure
  }
}
