// What a statement may do beyond what its first words say. All of it errs on the side of "it may".
import { findBoundary } from './boundary.ts'
import { Scanner } from './scanner.ts'
import type { Syntax } from './syntax.ts'
import { type Traits, traitsOf } from './traits.ts'

/** The traits of each statement in a text that may hold several. */
export function traitsOfEach(sql: string, syntax: Syntax): Traits[] {
  if (!sql.includes(';')) return [traitsOf(sql, syntax)]
  const all: Traits[] = []
  const scanner = new Scanner(sql, syntax)
  while (scanner.next() !== 'end') {
    const { start } = scanner
    const boundary = findBoundary(sql, scanner, ';')
    if (boundary !== start) all.push(traitsOf(sql.slice(start, boundary < 0 ? undefined : boundary), syntax))
  }
  return all
}

/** The keywords and types that stand before a parenthesis, and the functions that PostgreSQL and MySQL both have. */
const HARMLESS = new Set(
  `SELECT FROM WHERE AND OR NOT IN ON AS BY JOIN USING EXISTS ANY ALL SOME VALUES ROW ARRAY OVER FILTER GROUP HAVING
  CASE WHEN THEN ELSE BETWEEN LIKE DISTINCT UNION EXCEPT INTERSECT LATERAL MATERIALIZED LIMIT OFFSET SET CONFLICT
  RETURNING INSERT CAST CONVERT CHAR CHARACTER VARYING VARCHAR DECIMAL NUMERIC TIMESTAMP DATE TIME INTERVAL EXTRACT NOW
  CURRENT_TIMESTAMP LOCALTIMESTAMP COUNT SUM AVG MIN MAX BIT_AND BIT_OR STDDEV STDDEV_POP STDDEV_SAMP VARIANCE VAR_POP
  VAR_SAMP ROW_NUMBER RANK DENSE_RANK PERCENT_RANK CUME_DIST NTILE LAG LEAD FIRST_VALUE LAST_VALUE NTH_VALUE GROUPING
  COALESCE NULLIF GREATEST LEAST ABS SIGN ROUND FLOOR CEIL CEILING MOD POW POWER SQRT EXP LN LOG PI SIN COS TAN ASIN
  ACOS ATAN ATAN2 RADIANS DEGREES LOWER UPPER LENGTH CHAR_LENGTH OCTET_LENGTH TRIM LTRIM RTRIM LEFT RIGHT LPAD RPAD
  CONCAT CONCAT_WS SUBSTR SUBSTRING POSITION REPLACE REVERSE REPEAT ASCII FORMAT MD5 REGEXP_REPLACE REGEXP_SUBSTR
  JSON_OBJECT VERSION`.split(/\s+/),
)

/** After these words, a name with a parenthesis is a table or an alias with its columns. */
const BEFORE_TABLE = new Set(['AS', 'WITH', 'RECURSIVE', 'INTO'])

/** What the reading of a statement's effects needs of a dialect. */
interface Rules {
  readonly syntax: Syntax
  readonly functionsOnlyRead?: boolean
  readonly harmlessFunctions?: ReadonlySet<string>
}

/** Whether a statement names a function that could write or change a setting: any but those known not to. */
export function callsFunction(sql: string, { syntax, functionsOnlyRead, harmlessFunctions }: Rules): boolean {
  if (functionsOnlyRead) return false
  const scanner = new Scanner(sql, syntax)
  let before = ''
  let isTable = false
  let isCallee = false
  while (scanner.next() !== 'end') {
    const { kind, keyword } = scanner
    if (isCallee && keyword === '(') return true
    const isName = kind === 'word' || kind === 'quotedName'
    if (isName && before !== '.') isTable = BEFORE_TABLE.has(before) && keyword !== 'SELECT'
    isCallee = isName && !isTable && (before === '.' || !(HARMLESS.has(keyword) || harmlessFunctions?.has(keyword)))
    before = keyword
  }
  return false
}

/** Whether any statement in a text writes, or calls a function that could. */
export function mayWrite(sql: string, traits: Traits, rules: Rules): boolean {
  return traits.writes || traitsOfEach(sql, rules.syntax).some(({ writes }) => writes) || callsFunction(sql, rules)
}
