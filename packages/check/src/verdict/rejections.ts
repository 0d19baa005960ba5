import type { QueryError } from '@rowbind/core'
import type { Token } from './tokens.ts'
import { tokenNamed } from './tokens.ts'
import type { Problem } from './verdict.ts'

/** Why an engine would not prepare a statement. */
export interface Rejection {
  /** `'circumstance'` says nothing about the statement: a lock, a right that the role lacks. */
  readonly cause:
    | NonNullable<Problem['absent']>['kind']
    | 'ambiguous'
    | 'index'
    | 'syntax'
    | 'types'
    | 'other'
    | 'circumstance'
  /** The name that it is about. */
  readonly name: string | undefined
  /** What stands before that name and a dot. */
  readonly qualifier: string | undefined
  readonly token: Token | undefined
}

type Rule = readonly [Rejection['cause'], RegExp]

/** For each engine, the first rule that matches the error's code and message. A group is the name. */
const RULES: Readonly<Record<string, readonly Rule[]>> = {
  postgres: [
    ['table', /^(?:42P01 relation|3F000 schema|42704 type) "(.*?)"/],
    ['column', /^42703 column (?:"(.*?)"|(\S+))/],
    ['function', /^42883 function ([^(]*)/],
    ['ambiguous', /^42702 [^"]*"(.*?)"/],
    ['index', /^42P10 .*ON CONFLICT/],
    ['syntax', /^42601 syntax/],
    ['types', /^(?:42725|42P18|42P08|42804|42883)/],
    ['other', /^(?!42501)(?:42|2[12]|0A|54)/],
  ],
  mysql: [
    ['table', /^(?:1146|1109|1051|1049) [^']*'(.*?)'/],
    ['column', /^1054 [^']*'(.*?)'/],
    ['function', /^(?:1305|1630) FUNCTION (\S*)/],
    ['ambiguous', /^1052 [^']*'(.*?)'/],
    ['syntax', /^(?:1064|1149) /],
    // Rights, locks, limits and settings of the checking session, and statements that cannot be prepared.
    [
      'circumstance',
      /^(?:104[456]|114[23]|1205|1213|1227|126[7]|127[01]|129[05]|1317|134[5]|1356|1370|1461|1792|1836|3024) /,
    ],
    ['other', /^\d+ /],
  ],
  sqlite: [
    ['table', /^SQLITE_ERROR (?:no such table:|unknown database) (\S*)/],
    ['column', /^SQLITE_ERROR (?:no such column: "?|table .* has no column named )([^"]*)/],
    ['function', /^SQLITE_ERROR no such (?:function|collation sequence|module): (.*)/],
    ['ambiguous', /^SQLITE_ERROR ambiguous column name: (.*)/],
    ['syntax', /^SQLITE_ERROR (?:near "(.*)": syntax|incomplete input|unrecognized token)/],
    ['index', /^SQLITE_ERROR .*ON CONFLICT clause does not match/],
    ['other', /^SQLITE_ERROR /],
  ],
}

/** Where the engine says that it stopped. PostgreSQL counts characters, and MySQL quotes the rest of the statement. */
function offsetOf(error: QueryError, sql: string): number | undefined {
  const { position } = error.cause as { position?: string }
  if (position !== undefined) return [...sql].slice(0, Number(position) - 1).join('').length
  const rest = / near '(.+?)(?:\.\.\.)?' at line \d+$/s.exec(error.message)?.[1]
  const offset = rest === undefined ? -1 : sql.lastIndexOf(rest)
  return offset < 0 ? undefined : offset
}

export function rejectionOf(error: QueryError, engine: string, sql: string, tokens: readonly Token[]): Rejection {
  const { errno } = error.cause as { errno?: number }
  const text = `${errno ?? error.code} ${error.message}`
  const rule = RULES[engine]?.find(([, pattern]) => pattern.test(text))
  const name = rule?.[1].exec(text)?.slice(1).find(Boolean)
  const offset = offsetOf(error, sql)
  const rest = tokens.filter(({ start }) => start >= (offset ?? 0))
  const named = name === undefined ? undefined : (tokenNamed(name, rest) ?? rest.find((token) => token.text === name))
  return {
    cause: rule?.[0] ?? 'circumstance',
    name: name?.split('.').at(-1),
    qualifier: name?.split('.').at(-2),
    token: named ?? (offset === undefined ? undefined : rest[0]),
  }
}
