import type { Column } from '@rowbind/core'
import type { Field } from '@rowbind/engines/mysql'
import { columnOf } from '@rowbind/engines/mysql'
import { RowReader } from './rows.ts'

/** The columns of a result, with the bytes that described them. The server repeats those with every result. */
export class ResultFormat {
  readonly descriptions: readonly Buffer[]
  readonly columns: readonly Column[]
  readonly rows: RowReader

  constructor(fields: readonly Field[], descriptions: readonly Buffer[]) {
    this.descriptions = descriptions
    this.columns = fields.map((field) => columnOf(field))
    this.rows = new RowReader(fields)
  }
}

/** A statement on the server. */
export class Statement {
  readonly sql: string
  /** Adds to each of its columns what the driver would make of a value. */
  readonly parserOf: (field: Field) => Field['parse']
  /** Set once it is prepared. */
  id: number | undefined
  /** For each parameter, the type that the server derived from the SQL around it, and whether that is unsigned. */
  readonly types: number[] = []
  readonly unsigned: boolean[] = []
  format: ResultFormat | undefined

  constructor(sql: string, parserOf: Statement['parserOf'] = () => undefined) {
    this.parserOf = parserOf
    this.sql = sql
  }
}
