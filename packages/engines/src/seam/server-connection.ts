import type { EventEmitter } from 'node:events'
import type { CacheSlot, Connection, Cursor, ExecResult, Request, RowSink, TransactionMode } from '@rowbind/core'
import { ErrorGuard } from '@rowbind/core/internal'
import type { Driver, Result, Results, Statement } from './driver.ts'
import type { Linked } from './engine.ts'

const NO_EVENTS = { on() {}, off() {} } as unknown as EventEmitter

export const listOf = <Column>(results: Results<Column>): readonly Result<Column>[] =>
  'rows' in results ? [results] : results

export function lost(): Error {
  return Object.assign(new Error('The connection is lost or closed.'), {
    fatal: true,
    code: 'PROTOCOL_CONNECTION_LOST',
  })
}

/** What a connection to a server does through any driver, whatever the engine. */
export abstract class ServerConnection<Link extends object, Column> implements Linked<Link> {
  readonly link: Link
  readonly driver: Driver<unknown, Link, Column>
  readonly guard: ErrorGuard
  /** Whether other code may have used the link since the server last gave its state. */
  protected mayBeUsed: boolean
  /** Fail what is running. Not every driver does when its connection is destroyed. */
  readonly #failers = new Set<(error: unknown) => void>()

  constructor(driver: Driver<unknown, Link, Column>, link: Link) {
    this.link = link
    this.driver = driver
    this.mayBeUsed = this.#isShared()
    this.guard = new ErrorGuard('on' in link && 'off' in link ? (link as never) : NO_EVENTS, (error) =>
      this.lose(error),
    )
  }

  abstract state(): ReturnType<Connection['state']>
  abstract begin(mode: TransactionMode): ReturnType<Connection['begin']>
  abstract run(request: Request, sink: RowSink | undefined, slot?: CacheSlot): Promise<ExecResult>

  get broken(): boolean {
    return this.guard.broken
  }

  /** `undefined` leaves it to core, which asks whenever it has handed the link out. */
  get unsure(): boolean | undefined {
    return this.mayBeUsed || undefined
  }

  get cancel(): (() => Promise<void>) | undefined {
    return this.driver.cancel?.bind(this.driver, this.link)
  }

  open(request: Request, sink: RowSink): Cursor {
    return { read: () => this.run(request, sink).then(() => false), close() {} }
  }

  /** Nothing is kept, as other code's statements are not heard. */
  discard(_slot: CacheSlot): void {}

  hold(): void {
    this.guard.hold()
  }

  release(): void {
    this.mayBeUsed = this.#isShared()
    this.guard.release()
  }

  destroy(): void {
    this.guard.broken = true
    this.driver.destroy?.(this.link)
    this.lose(lost())
  }

  /** Runs a statement through the driver. */
  async send(statement: Statement): Promise<readonly Result<Column>[]> {
    return listOf(await this.until(() => this.driver.run(this.link, statement)))
  }

  protected get isBusy(): boolean {
    return this.#failers.size > 0
  }

  /** Settles as some work of the driver's does, or rejects when the connection is lost. */
  protected until<T>(work: () => T | Promise<T>): Promise<T> {
    return this.wait((done) => Promise.resolve(work()).then((result) => done(null, result), done))
  }

  /** The same for work that calls back. */
  protected wait<T>(start: (done: (error: unknown, result?: unknown) => void) => void): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.broken) throw lost()
      const done = (error: unknown, result?: unknown): void => {
        this.#failers.delete(done)
        if (error) reject(error)
        else resolve(result as T)
      }
      this.#failers.add(done)
      try {
        start(done)
      } catch (error) {
        done(error)
      }
    })
  }

  /** Fails what is running, as no answer to it will come. */
  protected lose(error: unknown): void {
    for (const fail of this.#failers) fail(error)
  }

  #isShared(): boolean {
    const { source } = this.driver
    return 'link' in source || !source.clean
  }
}
