import type { Position } from '../source/module.ts'
import type { Finding } from '../verdict/verdict.ts'

/** A place in a file, with the line that it is on. */
export interface Excerpt extends Position {
  readonly path: string
  readonly text: string
  /** How many characters to mark. */
  readonly length: number
}

export interface LocatedFinding extends Finding {
  /** The place in the SQL if that is written in the call, and otherwise the call. */
  readonly at: Excerpt
  /** The place in the SQL, if that is written elsewhere. */
  readonly sqlAt?: Excerpt | undefined
}

/** What checking one call found. */
export interface Outcome {
  readonly findings: readonly LocatedFinding[]
  readonly unchecked: string | undefined
  /** Whether it is sent to another engine. */
  readonly isElsewhere: boolean
  /** The code that says what its handle connects to, if that can be traced. */
  readonly database: string | undefined
  readonly namesTable: boolean
}

/** What checking some files found, in the order of the source. */
export interface Report {
  readonly checked: number
  readonly ignored: number
  readonly unchecked: readonly { readonly at: Excerpt; readonly reason: string }[]
  readonly findings: readonly LocatedFinding[]
  /** The files that do not parse. */
  readonly unparsed: readonly { readonly at: Excerpt; readonly reason: string }[]
}
