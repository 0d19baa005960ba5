import type { ErrorFacts, QueryErrorKind } from '@rowbind/core'

interface PgError {
  readonly message?: string
  readonly code?: string
  readonly severity?: string
  readonly constraint?: string
  readonly constraint_name?: string
}

const KINDS: Readonly<Record<string, QueryErrorKind>> = {
  23505: 'unique',
  23503: 'foreignKey',
  23001: 'foreignKey',
  23502: 'notNull',
  23514: 'check',
  40001: 'serialization',
  '40P01': 'deadlock',
  '55P03': 'busy',
  57014: 'timeout',
  '25P04': 'timeout',
  42601: 'syntax',
}

/** Failures to connect, to log in or to find the database, and the server's ways of ending a session. */
const CONNECTION = /^(?:08(?!P01)|28|3D000|53300|57P0|25P03)/
/** Cancels, locks, conflicts and a lack of resources, which a fresh statement would meet just the same. */
const NOT_STALE = /^(?:08|25|40|53|55|57)/

/** Errors from a kept statement that the server refused before it started to run it. */
export const refusedBeforeRunning: WeakSet<object> = new WeakSet()

export function isServerError(error: unknown): boolean {
  const { severity, code } = error as PgError
  return severity !== undefined && code !== undefined
}

export function isCancel(error: unknown): boolean {
  return (error as PgError).code === '57014'
}

/** Whether it is the end of the client's `query_timeout`. */
export function isReadTimeout(error: unknown): boolean {
  return (error as PgError).message === 'Query read timeout' && !isServerError(error)
}

export function classify(error: unknown): ErrorFacts {
  const { code, constraint_name, constraint = constraint_name, severity, message = '' } = error as PgError
  if (code === undefined || severity === undefined) {
    return {
      kind: /^Query read timeout|within query_timeout|^timeout exceeded when trying/.test(message)
        ? 'timeout'
        : 'connection',
      code,
    }
  }
  const kind = KINDS[code] ?? (CONNECTION.test(code) || severity === 'FATAL' ? 'connection' : 'other')
  if (!refusedBeforeRunning.has(error as object) || NOT_STALE.test(code)) return { kind, code, constraint }
  return { kind, code, constraint, stale: code === '26000' ? 'all' : 'statement' }
}
