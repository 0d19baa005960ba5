// What the server says, in the words that its clients use.

/** A column as the server describes it. */
export interface Field {
  readonly name: string
  readonly schema: string
  readonly table: string
  readonly characterSet: number
  readonly columnType: number
  readonly columnLength: number
  readonly flags: number
  readonly decimals: number
  readonly extendedFormat?: string | undefined
  readonly extendedTypeName?: string | undefined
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
  /** How many warnings its last result had, where that is known. */
  warnings?: number | undefined
}

export interface DriverError extends Error {
  readonly code?: string
  readonly errno?: number
  readonly sqlState?: string
  readonly fatal?: boolean
}
