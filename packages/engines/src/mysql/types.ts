// The protocol's numbers for column types.
export const DECIMAL = 0
export const TINY = 1
export const SHORT = 2
export const LONG = 3
export const FLOAT = 4
export const DOUBLE = 5
export const NULL = 6
export const TIMESTAMP = 7
export const LONGLONG = 8
export const INT24 = 9
export const DATE = 10
export const TIME = 11
export const DATETIME = 12
export const YEAR = 13
export const BIT = 16
export const VECTOR = 242
export const JSON_TEXT = 245
export const NEWDECIMAL = 246
export const BLOB = 252
export const VAR_STRING = 253
export const GEOMETRY = 255

/** Among a column's flags. */
export const UNSIGNED = 32
export const IS_ENUM = 256
export const IS_SET = 2048
/** The character set of bytes. */
export const BINARY = 63
