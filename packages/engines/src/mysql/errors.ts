import type { ErrorFacts, QueryErrorKind } from '@rowbind/core'
import type { DriverError } from './answers.ts'

/** By number, as the driver's names for the numbers that MariaDB added are MySQL's, or missing. */
const NUMBERS: Readonly<Partial<Record<QueryErrorKind, readonly number[]>>> = {
  unique: [1022, 1062, 1169, 1586, 1859],
  foreignKey: [1216, 1217, 1451, 1452],
  notNull: [1048, 1263, 1364],
  check: [3819, 4025],
  serialization: [1020, 3101],
  deadlock: [1213],
  busy: [1205, 3572],
  timeout: [1317, 1969, 3024],
  syntax: [1064, 1149],
}

const REFUSED_LOGIN = new Set([1040, 1044, 1045, 1049, 1698])
const STALE = new Map<number | undefined, ErrorFacts['stale']>([
  [1243, 'all'],
  [1461, 'all'],
  [1615, 'statement'],
])

/** A duplicate's value comes before the key's name, and may hold anything. */
const CONSTRAINTS: Readonly<Partial<Record<QueryErrorKind, RegExp>>> = {
  unique: / for key '(?:[^'.]*\.)?([^']*)'$/,
  foreignKey: /CONSTRAINT `([^`]*)`/,
  check: /^(?:CONSTRAINT `|Check constraint ')([^`']*)/,
}

/**
 * One of the two servers closes the connection after each of these. The other may mean something else by the number, and
 * so may a trigger or a table on another server.
 */
const LAST_WORDS = new Set([1053, 1152, 1153, 1158, 1159, 1160, 1161, 1927, 3169, 4031])

export const mayBeFatal = ({ errno = 0 }: DriverError): boolean => LAST_WORDS.has(errno)
export const isFatal = ({ fatal }: DriverError): boolean => fatal === true

function kindOf(error: DriverError): QueryErrorKind {
  const { errno = 0, message } = error
  if (
    isFatal(error) ||
    REFUSED_LOGIN.has(errno) ||
    /^(?:Pool is closed|No connections available|Queue limit|Pool does Not)/.test(message)
  ) {
    return 'connection'
  }
  // On MySQL, MariaDB's number for a failed check is about the size of a file.
  if (errno === 4025 && error.sqlState !== '23000') return 'other'
  return (Object.keys(NUMBERS) as QueryErrorKind[]).find((kind) => NUMBERS[kind]?.includes(errno)) ?? 'other'
}

export function classify(thrown: unknown): ErrorFacts {
  const error = thrown as DriverError
  const kind = kindOf(error)
  const code = error.code === undefined ? undefined : String(error.code)
  return { kind, code, constraint: CONSTRAINTS[kind]?.exec(error.message)?.[1], stale: STALE.get(error.errno) }
}
