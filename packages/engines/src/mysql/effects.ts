// What a statement may leave behind on MySQL and MariaDB.
import type { Dialect } from '@rowbind/core'
import type { DriverError } from './answers.ts'

export const HARMLESS_FUNCTIONS: ReadonlySet<string> = new Set(
  `INDEX KEY PARTITION VALUE MATCH AGAINST BINARY DATETIME YEAR MONTH DAY HOUR MINUTE SECOND WEEK QUARTER DAYOFWEEK
  DATEDIFF TIMEDIFF TIMESTAMPDIFF TIMESTAMPADD DATE_ADD DATE_SUB DATE_FORMAT STR_TO_DATE CONVERT_TZ CURDATE CURTIME
  LAST_DAY UTC_TIMESTAMP UNIX_TIMESTAMP FROM_UNIXTIME TO_DAYS GROUP_CONCAT IF IFNULL ISNULL TRUNCATE RAND FIELD
  FIND_IN_SET LOCATE INSTR SUBSTRING_INDEX HEX UNHEX TO_BASE64 FROM_BASE64 SHA1 SHA2 CRC32 UUID POINT JSON_ARRAY
  JSON_ARRAYAGG JSON_OBJECTAGG JSON_EXTRACT JSON_UNQUOTE JSON_QUOTE JSON_VALUE JSON_CONTAINS JSON_CONTAINS_PATH
  JSON_OVERLAPS JSON_KEYS JSON_LENGTH JSON_TYPE JSON_VALID JSON_SET JSON_REMOVE JSON_MERGE_PATCH JSON_TABLE COLUMNS
  ST_ASTEXT ST_GEOMFROMTEXT ST_DISTANCE ST_X ST_Y DATABASE CONNECTION_ID LAST_INSERT_ID FOUND_ROWS ROW_COUNT SLEEP
  BENCHMARK GET_LOCK`.split(/\s+/),
)

/** These run other statements, each of which stands or falls alone. */
const RUN_OTHERS = /^(?:CALL|EXECUTE|BEGIN|IF|CASE|WHILE|REPEAT|LOOP|FOR|DECLARE)$/
/** No such procedure, the wrong number of arguments, and no right to run it. */
const ABOUT_THE_ROUTINE = new Set([1305, 1318, 1370])
const SYNTAX = 1064

/** Whether the error is about the statement's own text. The same numbers may come from deep inside a procedure. */
function isAbout(sql: string, { errno = 0, message }: DriverError): boolean {
  const quoted = errno === SYNTAX ? /near '(.*)' at line/s : ABOUT_THE_ROUTINE.has(errno) ? /\.([^\s';]+)/ : undefined
  const part = quoted?.exec(message)?.[1]
  if (part === undefined) return false
  if (errno === SYNTAX) return part !== '' && /^\s*CALL\b/i.test(sql) && sql.includes(part)
  return /^\s*CALL\s+(?:[^\s(]*\.)?`?([^\s(`]+)/i.exec(sql)?.[1]?.toLowerCase() === part.toLowerCase()
}

export const runsOthers = (sql: string, verb: string): boolean =>
  RUN_OTHERS.test(verb) || (verb === 'SET' && /\bSTATEMENT\b/i.test(sql))

export const failsHalfway: NonNullable<Dialect['failsHalfway']> = ({ sql, verb }, error) => {
  return runsOthers(sql, verb) && (error as DriverError).errno !== undefined && !isAbout(sql, error as DriverError)
}
