/** A column as the server describes it. */
export interface Field {
  /** As the result names it. */
  readonly name: string
  /** The OID of its type. */
  readonly dataTypeID: number
  /** `'binary'` for the rows of a binary cursor, which are refused. */
  readonly format?: string | undefined
  /** What the driver would make of a value's text, for rows that are read with no shape. Left out, the text stays. */
  readonly parse?: ((text: string) => unknown) | undefined
  /** For `describe`: the OID of its table. */
  readonly tableID?: number | undefined
  /** For `describe`: its number in that table. */
  readonly columnID?: number | undefined
  /** For `describe`: the modifier of its type. */
  readonly dataTypeModifier?: number | undefined
}

export interface TypeParsers {
  getTypeParser(oid: number, format: 'text'): (text: string) => unknown
}
