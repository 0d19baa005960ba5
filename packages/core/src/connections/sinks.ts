import type { Column, Row } from '@rowbind/mapper/internal'
import type { RowSink } from '../adapter/adapter.ts'

/** A sink that counts its rows, for `onQuery`. */
export interface CountingSink extends RowSink {
  readonly count: number
}

/** The rows of one statement, as they came. */
export class HeldRows implements CountingSink {
  names: readonly Column[] | undefined
  readonly rows: Row[] = []

  get count(): number {
    return this.rows.length
  }

  /** Each value as text, for the queries that rowbind makes itself. */
  get texts(): (string | null)[][] {
    return this.rows.map((row) => row.map((value) => (value === null ? null : String(value))))
  }

  columns(columns: readonly Column[]): void {
    this.names = columns
  }

  row(row: Row): void {
    this.rows.push(row)
  }
}
