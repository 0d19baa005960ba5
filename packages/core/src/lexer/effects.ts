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

/** The keywords, types and built-in functions that stand before a parenthesis in ordinary queries. */
const NEVER_WRITE = new Set(
  `SELECT FROM WHERE AND OR NOT IN ON AS BY JOIN USING EXISTS ANY ALL SOME VALUES ROW ARRAY OVER FILTER GROUP HAVING
  CASE WHEN THEN ELSE BETWEEN LIKE DISTINCT UNION EXCEPT INTERSECT LATERAL MATERIALIZED LIMIT OFFSET INDEX MATCH AGAINST
  CAST CONVERT CHAR VARCHAR DECIMAL NUMERIC TIMESTAMP DATETIME DATE TIME YEAR MONTH DAY EXTRACT AGE NOW DATEDIFF
  COUNT SUM AVG MIN MAX STRING_AGG GROUP_CONCAT ROW_NUMBER RANK DENSE_RANK NTILE LAG LEAD FIRST_VALUE LAST_VALUE
  COALESCE NULLIF IF IFNULL GREATEST LEAST ABS ROUND TRUNC FLOOR CEIL CEILING MOD POWER SQRT RAND RANDOM
  LOWER UPPER LENGTH CHAR_LENGTH TRIM LEFT RIGHT LPAD RPAD CONCAT CONCAT_WS SUBSTR SUBSTRING SPLIT_PART POSITION REPLACE
  FORMAT FIELD HEX ENCODE DECODE MD5 ROW_TO_JSON CARDINALITY UNNEST GENERATE_SERIES REPEAT VERSION DATABASE
  SLEEP PG_SLEEP BENCHMARK GET_LOCK`.split(/\s+/),
)

/** The families of built-in functions. */
const BUILT_IN = /^(?:JSONB?|ARRAY|TO|DATE|TIME|REGEXP|ST|BIT|BOOL|PERCENTILE|STDDEV|UNIX|FROM|MAKE|TS|CURRENT)_/

/** Whether a statement writes, or calls a function that could. */
export function mayWrite(
  sql: string,
  traits: Traits,
  { syntax, functionsOnlyRead }: { readonly syntax: Syntax; readonly functionsOnlyRead?: boolean },
): boolean {
  if (traits.writes || functionsOnlyRead) return traits.writes
  const scanner = new Scanner(sql, syntax)
  let before = ''
  let isCallee = false
  while (scanner.next() !== 'end') {
    const { kind, keyword } = scanner
    if (isCallee && keyword === '(') return true
    // After these words, a name with a parenthesis is an alias with its columns.
    const isName = (kind === 'word' || kind === 'quotedName') && !['AS', 'WITH', 'RECURSIVE'].includes(before)
    isCallee = isName && !NEVER_WRITE.has(keyword) && !BUILT_IN.test(keyword)
    before = keyword
  }
  return false
}
