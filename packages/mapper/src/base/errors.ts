import type { SchemaIssue } from './standard-schema.ts'

/**
 * Has `instanceof` know the errors of this class from any copy of the package. Bundlers make several copies, and a pool
 * that one of them wrapped serves the code of all.
 */
export function brand(Class: abstract new (...args: never[]) => Error, name: string): void {
  const mark = Symbol.for(`rowbind.${name}`)
  Object.defineProperty(Class.prototype, mark, { value: true })
  Object.defineProperty(Class, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      // A user's subclass inherits this, and has no mark of its own.
      return this === Class ? mark in Object(value) : Function.prototype[Symbol.hasInstance].call(this, value)
    },
  })
}

/** The base of every error that rowbind raises. Thrown as it is for a misuse, such as an unknown option. */
export class RowbindError extends Error {
  static {
    brand(RowbindError, 'RowbindError')
  }
  override name = 'RowbindError'
  /** Whether the call wrote. Unless this is `'committed'` or `'unknown'`, it did not. */
  declare readonly outcome?: 'rolledBack' | 'committed' | 'unknown' | undefined
  /** In a batch: the index, from 0, of the item at fault. */
  declare item?: number
  /** In a batch: the first and last index of the items in the statement that failed. */
  declare itemRange?: readonly [first: number, last: number]
  /** In a batch with `atomic: false`: how many leading items were committed before the failure. */
  declare committed?: number
  /** In `execFile`: the path that was given. */
  declare file?: string | undefined
  /** In a script: the line, from 1, on which the failed statement starts. */
  declare line?: number
  /** In a script: the number, from 1, of the failed statement. */
  declare statement?: number
}

/** Where a {@link ScanError} arose. */
export interface ScanErrorDetails {
  readonly column?: string | undefined
  readonly field?: string | undefined
  readonly row?: number | undefined
  readonly issues?: readonly SchemaIssue[] | undefined
  readonly cause?: unknown
}

/** A result does not fit its destination: a value has the wrong type, or columns and fields do not pair up. */
export class ScanError extends RowbindError {
  static {
    brand(ScanError, 'ScanError')
  }
  override name = 'ScanError'
  /** The column, as the result names it. */
  readonly column: string | undefined
  /** The path of the field, such as `author.name`. */
  readonly field: string | undefined
  /** The row, counted from 1. Not set when the columns themselves are at fault. */
  readonly row: number | undefined
  /** What a Standard Schema reported. Its messages may quote values, so they stay out of `message`. */
  readonly issues: readonly SchemaIssue[] | undefined

  constructor(message: string, details: ScanErrorDetails = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause })
    this.column = details.column
    this.field = details.field
    this.row = details.row
    this.issues = details.issues
  }
}
