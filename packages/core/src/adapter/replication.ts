import type { QueryError } from '../errors.ts'

/** A run of changes, by their numbers, in the log that `source` names. Numbers of different sources do not compare. */
export type LogSpan = readonly [source: string, first: bigint, last: bigint]

/** What a server says of its place in a cluster. */
export interface Standing {
  /** Whether it takes writes, as a primary does, refuses them, or cannot even be read. */
  readonly role: 'writable' | 'readOnly' | 'notReady'
  /** Whether it refuses the writes of every user, however privileged. */
  readonly sealed: boolean
  /** The changes that it holds. Where it cannot tell, a sentence on why, and on what to do. */
  readonly position: readonly LogSpan[] | string
  /** Where its log may be ahead of what reads see: the position of the log, which a mark must cover. */
  readonly logged?: readonly LogSpan[]
}

/** How to ask an engine about its replication. */
export interface Replication {
  /** Asks a server for its standing. `ask` runs a query, and gives its first row as text. */
  standing(ask: (sql: string) => Promise<readonly string[]>): Promise<Standing>
  /** Whether an error says that the server takes no writes, or no work at all. */
  refusal(error: QueryError): Exclude<Standing['role'], 'writable'> | undefined
  /** A query for how many milliseconds this user's longest statement on another connection has run, at most. */
  readonly longestRunning: string
  /** Where a primary may hold back the end of its log: a query that makes it send all up to a position. */
  sendUpTo?(position: readonly LogSpan[]): string | undefined
  /** Where some statements break out of a read-only transaction: what makes the session read-only, and undoes that. */
  readonly readOnlySession?: { readonly enter: string; readonly leave: string }
  /** Whether a read-only transaction refuses a query that could write, whatever its values and rows. */
  readonly refusesAhead?: boolean
}
