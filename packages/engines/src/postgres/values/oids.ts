export const BOOL = 16
export const BYTEA = 17
export const NAME = 19
export const INT8 = 20
export const INT2 = 21
export const INT4 = 23
export const TEXT = 25
export const OID = 26
export const JSON_TEXT = 114
export const BOX = 603
export const FLOAT4 = 700
export const FLOAT8 = 701
export const BPCHAR = 1042
export const VARCHAR = 1043
export const DATE = 1082
export const TIMESTAMP = 1114
export const TIMESTAMPTZ = 1184
export const NUMERIC = 1700
export const UUID = 2950
export const JSONB = 3802
/** Types from here on are made by users and extensions. */
export const FIRST_USER_TYPE = 16_384

/** The element type of each common array type. */
export const ELEMENTS: ReadonlyMap<number, number> = new Map([
  [199, JSON_TEXT],
  [1000, BOOL],
  [1001, BYTEA],
  [1003, NAME],
  [1005, INT2],
  [1007, INT4],
  [1009, TEXT],
  [1014, BPCHAR],
  [1015, VARCHAR],
  [1016, INT8],
  [1020, BOX],
  [1021, FLOAT4],
  [1022, FLOAT8],
  [1028, OID],
  [1115, TIMESTAMP],
  [1182, DATE],
  [1185, TIMESTAMPTZ],
  [1231, NUMERIC],
  [2951, UUID],
  [3807, JSONB],
])
