import { isBytes } from './built-ins.ts'
import { ScanError } from './errors.ts'
import type { SchemaIssue } from './standard-schema.ts'

/**
 * A value does not fit its shape. Converters throw it with the reason alone, and whoever knows the column, field or
 * parameter turns it into a public error. The reason never quotes the value.
 */
export class ValueError extends Error {
  readonly issues: readonly SchemaIssue[] | undefined

  constructor(reason: string, details: { cause?: unknown; issues?: readonly SchemaIssue[] | undefined } = {}) {
    super(reason, { cause: details.cause })
    this.issues = details.issues
  }
}

/** Names the type of a value, for a message. */
export function describe(value: unknown): string {
  if (value === null) return 'NULL'
  if (value === undefined) return 'undefined'
  if (typeof value === 'string') return 'text'
  if (typeof value !== 'object') return `a ${typeof value}`
  if (isBytes(value)) return 'bytes'
  if (Array.isArray(value)) return 'an array'
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name
  return typeof name === 'string' && name !== 'Object' && name !== '' ? `an instance of ${name}` : 'an object'
}

export function expected(what: string, value: unknown): ValueError {
  return new ValueError(`expected ${what}, found ${describe(value)}. Change the shape, or convert the value`)
}

/** Takes anything that a converter threw. What a user's own function threw may quote the value, so it stays a cause. */
export function asValueError(thrown: unknown): ValueError {
  return thrown instanceof ValueError
    ? thrown
    : new ValueError('a function of the shape threw; see `cause`', { cause: thrown })
}

/** The error for a value that could not be read. `field` is empty for the destination itself. */
export function scanFailure(thrown: unknown, column: string | undefined, field: string, row: number): ScanError {
  const { message, cause, issues } = asValueError(thrown)
  const source = column === undefined ? `row ${row}` : `column "${column}" of row ${row}`
  const target = field === '' ? '' : ` into field "${field}"`
  return new ScanError(`Cannot read ${source}${target}: ${message}.`, {
    column,
    field: field || undefined,
    row,
    issues,
    cause,
  })
}
