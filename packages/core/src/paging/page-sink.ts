import type { Column, Row } from '@rowbind/mapper/internal'
import { type ReadContext, ResultSink, type Target } from '../reading/result-sink.ts'
import type { Mark } from './cursor.ts'

/** Reads a page's rows. Each ends in the marks of its place, and one row more than the limit shows that others follow. */
export class PageSink extends ResultSink {
  markColumns: readonly Column[] = []
  readonly #width: number
  readonly #limit: number
  /** The last row of the page, and the one after it. */
  readonly #edge: Row[] = []

  constructor(target: Target, sql: string, context: ReadContext, width: number, limit: number) {
    super(target, 'all', sql, context)
    this.#width = width
    this.#limit = limit
  }

  /** The places of the last row and of the one after it, if there is one. */
  get edge(): Mark[][] | undefined {
    if (this.#edge.length < 2) return undefined
    return this.#edge.map((marks) =>
      this.markColumns.map(
        ({ read }, at) => (read && marks[at] !== null ? read(marks[at] as never) : marks[at]) as Mark,
      ),
    )
  }

  override columns(columns: readonly Column[]): void {
    this.markColumns = columns.slice(-this.#width)
    super.columns(columns.slice(0, -this.#width))
  }

  override row(row: Row): void {
    if (this.count >= this.#limit - 1) this.#edge.push(row.slice(-this.#width))
    if (this.count < this.#limit) super.row(row.slice(0, -this.#width))
  }
}
