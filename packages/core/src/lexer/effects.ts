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
  CAST CONVERT CHAR VARCHAR DECIMAL NUMERIC TIMESTAMP DATETIME DATE TIME EXTRACT DATE_TRUNC DATE_FORMAT TO_CHAR NOW
  COUNT SUM AVG MIN MAX ARRAY_AGG STRING_AGG GROUP_CONCAT JSON_AGG JSONB_AGG JSON_ARRAYAGG ROW_NUMBER RANK LAG LEAD
  COALESCE NULLIF IF IFNULL GREATEST LEAST ABS ROUND FLOOR CEIL LOWER UPPER LENGTH TRIM CONCAT SUBSTR SUBSTRING REPLACE
  JSON_OBJECT JSON_EXTRACT JSON_BUILD_OBJECT JSONB_BUILD_OBJECT TO_JSON TO_JSONB UNNEST GENERATE_SERIES REPEAT
  SLEEP PG_SLEEP BENCHMARK GET_LOCK`.split(/\s+/),
)

/** Whether a statement writes, or calls a function that could. */
export function mayWrite(sql: string, traits: Traits, syntax: Syntax): boolean {
  if (traits.writes) return true
  const scanner = new Scanner(sql, syntax)
  let before = ''
  let isCallee = false
  while (scanner.next() !== 'end') {
    const { kind, keyword } = scanner
    if (isCallee && keyword === '(') return true
    // After these words, a name with a parenthesis is an alias with its columns.
    const isName = (kind === 'word' || kind === 'quotedName') && !['AS', 'WITH', 'RECURSIVE'].includes(before)
    isCallee = isName && !NEVER_WRITE.has(keyword)
    before = keyword
  }
  return false
}
