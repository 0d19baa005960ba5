import { tracingChannel } from 'node:diagnostics_channel'

/** What `onQuery` and the tracing channel `rowbind:query` learn about a statement. It holds no values. */
export interface QueryEvent {
  /** The statement as it was sent. */
  readonly sql: string
  /** The `driverName` of the handle. */
  readonly driverName: string
  /** From sending it to its last row. The wait for a connection is not counted. */
  readonly durationMs: number
  /** The rows read or, where none were asked for, the rows affected. */
  readonly rowCount: number
  /** What the statement failed with, or `undefined`. */
  readonly error?: unknown
  /** For `onQuery` under `rowbind/replicas`: `'primary'`, or `'replica 0'` and so on, by its place in the list. */
  readonly server?: string
}

export type QueryListener = (event: QueryEvent) => void

/** Reports that a statement has ended. */
export type Report = (rowCount: number, failure?: { readonly error: unknown }) => void

const channel = tracingChannel('rowbind:query')
const { start, end, asyncStart, asyncEnd, error } = channel

export function isObserved(onQuery: QueryListener | undefined): boolean {
  return onQuery !== undefined || isTraced()
}

function isTraced(): boolean {
  return (
    start.hasSubscribers ||
    end.hasSubscribers ||
    asyncStart.hasSubscribers ||
    asyncEnd.hasSubscribers ||
    error.hasSubscribers
  )
}

/** Announces a statement, and gives the function that reports its end. */
export function observe(sql: string, driverName: string, onQuery: QueryListener | undefined): Report {
  const event: { -readonly [K in keyof QueryEvent]: QueryEvent[K] } = { sql, driverName, durationMs: 0, rowCount: 0 }
  const traced = isTraced()
  if (traced) start.runStores(event, () => end.publish(event))
  const started = performance.now()
  return (rowCount, failure) => {
    event.durationMs = performance.now() - started
    event.rowCount = rowCount
    if (failure !== undefined) event.error = failure.error
    if (traced) {
      if (failure !== undefined) error.publish(event)
      asyncStart.publish(event)
      asyncEnd.publish(event)
    }
    // A listener's failure must not turn a write that happened into an error.
    try {
      const result: unknown = onQuery?.(event)
      if (result instanceof Promise) result.catch(() => {})
    } catch {}
  }
}
