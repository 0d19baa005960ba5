// What the server says, in the words that its clients use.
import type { Column } from '@rowbind/core'

/** A column as the server describes it. */
export interface Field {
  /** As the result names it. */
  readonly name: string
  /** Its database, or `''`. */
  readonly schema: string
  /** Its table as the query names it, or `''`. */
  readonly table: string
  /** The number of its collation. Bytes have 63. */
  readonly characterSet: number
  /** The protocol's number for its type. */
  readonly columnType: number
  /** Its greatest length. */
  readonly columnLength: number
  /** The protocol's flags. */
  readonly flags: number
  /** The digits after its point. */
  readonly decimals: number
  /** MariaDB: `'json'` for a JSON column. */
  readonly extendedFormat?: string | undefined
  /** MariaDB: the name of a type that the protocol lacks. */
  readonly extendedTypeName?: string | undefined
  /** For `describe`: the real name of its table. */
  readonly orgTable?: string | undefined
  /** For `describe`: its real name. */
  readonly orgName?: string | undefined
  /** What the driver would make of an exact value, for rows that are read with no shape. Left out, the value stays. */
  readonly parse?: Column['native']
}

/** What a statement with no rows gives. */
export interface Header {
  readonly affectedRows: number | string
  readonly insertId: number | bigint | string
  readonly serverStatus: number
  readonly info: string
  readonly warningStatus?: number
}

/** What a statement gave, over all of its results. */
export interface Answer {
  readonly headers: Header[]
  rows: number
  /** The flags of the last result, if it had them. */
  status?: number | undefined
  /** The rows of `SHOW WARNINGS`, where that was sent straight behind the statement. */
  listed?: readonly (readonly unknown[])[] | undefined
  /** How many warnings its last result had, where that is known. */
  warnings?: number | undefined
}

export interface DriverError extends Error {
  readonly code?: string
  readonly errno?: number
  readonly sqlState?: string
  readonly fatal?: boolean
}
