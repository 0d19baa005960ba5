// The protocol's numbers for column types.
export const DECIMAL = 0
export const FLOAT = 4
export const TIMESTAMP = 7
export const LONGLONG = 8
export const DATE = 10
export const DATETIME = 12
export const JSON_TEXT = 245
export const NEWDECIMAL = 246
