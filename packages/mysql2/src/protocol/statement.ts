import type { Column } from '@rowbind/core'
import type { Field } from '@rowbind/engines/mysql'
import { columnOf } from './columns.ts'
import type { Config } from './driver.ts'
import { RowReader } from './rows.ts'

/** The columns of a result, with the bytes that described them. The server repeats those with every result. */
export class ResultFormat {
  readonly descriptions: readonly Buffer[]
  readonly columns: readonly Column[]
  readonly rows: RowReader

  constructor(fields: readonly Field[], config: Config, descriptions: readonly Buffer[] = []) {
    this.descriptions = descriptions
    this.columns = fields.map((field) => columnOf(field, config))
    this.rows = new RowReader(fields)
  }
}

/** A statement on the server. */
export class Statement {
  readonly sql: string
  /** Set once it is prepared. */
  id: number | undefined
  /** For each parameter, the type that the server derived from the SQL around it, and whether that is unsigned. */
  readonly types: number[] = []
  readonly unsigned: boolean[] = []
  format: ResultFormat | undefined

  constructor(sql: string) {
    this.sql = sql
  }
}
