// An empty array is `{}` to PostgreSQL, and a JSON column would take that for an empty object. Any other array is no
// JSON, and is refused there.
import type { Parameter } from '@rowbind/core'
import * as oids from './values/oids.ts'

/** An empty array that is no JSON: only arrays take a form feed for white space. */
const ARRAY_ONLY = '{\f}'

export const isEmptyList = (value: Parameter): boolean => Array.isArray(value) && value.length === 0

/** The text of an empty list for a type. A type of the user's may be a domain over JSON, as may an unknown one. */
export function emptyListFor(type: number | undefined): string {
  if (type === oids.JSON_TEXT || type === oids.JSONB) return '[]'
  return type === undefined || type >= oids.FIRST_USER_TYPE ? ARRAY_ONLY : '{}'
}

export function withEmptyLists(args: readonly Parameter[], types: readonly number[] | undefined): Parameter[] {
  return args.map((value, index) => (isEmptyList(value) ? emptyListFor(types?.[index]) : value))
}
