/** A row that is read with no destination. */
export type AnyRow = Record<string, unknown>

/** The results of `stream`. It holds a connection from its first use until its loop ends or it is closed. */
export interface Rows<T> extends AsyncIterable<T>, AsyncDisposable {
  /** The names of the columns. This starts the query if the loop has not. */
  columns(): Promise<string[]>
  /** Stops the query and frees the connection. Leaving the loop does the same. */
  close(): Promise<void>
}

/** What `page` gives. */
export interface Page<T> {
  /** At most `limit` results, in the order asked for. */
  readonly items: T[]
  /** The `after` of the next page, as URL-safe text, or `null` if this is the last. */
  readonly next: string | null
}
