import type { CacheSlot, Connection, ExecResult, Request, RowSink } from '@rowbind/core'

/** A way to run statements on a client. */
export interface Route extends Pick<Connection, 'open' | 'discard'> {
  run(request: Request, sink: RowSink | undefined, slot: CacheSlot | undefined): Promise<ExecResult>
  /** Whether a query that the client is running is this route's. */
  owns(query: unknown): boolean
  /** Fails the running statement, as no answer to it will come. */
  lose(error: unknown): void
}

/** What a route needs of its connection. */
export interface Line extends Pick<Connection, 'state' | 'destroy'> {
  /** A `BEGIN` is on its way, so the transaction counts as open until the server says otherwise. */
  beginning(): void
  /** Stops a statement on the server. Resolves when no cancel can arrive any more. */
  stop(running: Promise<unknown>): Promise<void>
}

/** A statement of the adapter's own, which tracers are not told of where that can be helped. */
export interface Housekeeping extends Request {
  readonly housekeeping: true
}

export function housekeeping(sql: string): Housekeeping {
  const traits = { verb: '', writes: false, data: false, controlsTransaction: false }
  return { sql, args: undefined, traits, housekeeping: true }
}

/** Fails as it is parsed, and so aborts the transaction in which a write gave rows that were refused. */
export const ABORT = `SELECT 'rowbind refused the rows of the statement before this one'::int`
