import type { Cursor, Row, RowSink } from '@rowbind/core'
import type { Result } from '../seam/driver.ts'
import type { SqliteColumn } from './session.ts'
import type { Prepared } from './statement.ts'

const PAGE_ROWS = 256
/** A page of slow or large rows ends early, so that an abort is seen. */
const PAGE_MS = 5

/** Steps through a statement that only reads. */
export class SqliteCursor implements Cursor {
  readonly #prepared: Prepared
  readonly #result: Result<SqliteColumn>
  readonly #rows: Iterator<Row>
  readonly #sink: RowSink
  #steps = 0
  #ended = false
  #failure: { readonly error: unknown } | undefined
  /** Called when the statement is no longer being stepped. */
  onEnd: (() => void) | undefined

  constructor(prepared: Prepared, result: Result<SqliteColumn>, sink: RowSink) {
    this.#prepared = prepared
    this.#result = result
    this.#rows = result.rows[Symbol.iterator]()
    this.#sink = sink
  }

  read(): boolean {
    if (this.#failure !== undefined) throw this.#failure.error
    if (this.#ended) return false
    const due = performance.now() + PAGE_MS
    for (let count = 1; count <= PAGE_ROWS; count++) {
      const step = this.#rows.next()
      // Until a statement has run, its columns may be those from before a change of the schema.
      if (this.#steps++ === 0) this.#sink.columns(this.#prepared.columns(this.#result.columns ?? []))
      if (step.done) {
        this.#prepared.lastCount = this.#steps - 1
        this.close()
        return false
      }
      this.#sink.row(step.value)
      // Reading the clock costs as much as a row, so it is read after 1, 2, 4, 8 … rows.
      if ((count & (count - 1)) === 0 && performance.now() > due) break
    }
    return true
  }

  /** Gives the sink all remaining rows now. An error is kept for the reader. */
  finish(): void {
    try {
      while (this.read());
    } catch (error) {
      this.#failure = { error }
      this.close()
    }
  }

  close(): void {
    if (this.#ended) return
    this.#ended = true
    this.#rows.return?.()
    this.onEnd?.()
  }
}
