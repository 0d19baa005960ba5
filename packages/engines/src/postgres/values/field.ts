/** A column as the server describes it. */
export interface Field {
  readonly name: string
  readonly dataTypeID: number
  readonly format?: string
}

export interface TypeParsers {
  getTypeParser(oid: number, format: 'text'): (text: string) => unknown
}
