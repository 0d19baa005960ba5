// A value should mean what the same literal would. These are the cases in which its type alone does not see to that.
import { BindError, type Parameter, type Request } from '@rowbind/core'
import { placesIn, replacing } from './places.ts'
import { VECTOR } from './types.ts'
import { Digits, type Value } from './values.ts'

/** JSON takes the literal `TRUE` for a boolean, and so it does a comparison. The protocol has only the number 1. */
export function withBooleans({ sql, args = [] }: Request): string {
  if (!args.some((value) => typeof value === 'boolean') || !/json/i.test(sql)) return sql
  const indexes = args.flatMap((value, index) => (typeof value === 'boolean' ? [index] : []))
  return replacing(sql, indexes, () => '(? <> 0)')
}

/** Drivers send every number as a float. So numbers and booleans go in the text, where they can hold nothing but digits. */
export function withLiterals(sql: string, values: readonly Value[]): { sql: string; args: Parameter[] } {
  const isLiteral = (value: Value): boolean =>
    value instanceof Digits || (typeof value !== 'object' && typeof value !== 'string')
  const { offsets } = placesIn(sql)
  // A space after two dashes would start a comment.
  const textOf = (value: Value, index: number): string =>
    `${sql[(offsets[index] ?? 0) - 1] === '-' ? '' : ' '}${value instanceof Digits ? value.text : String(value).toUpperCase()} `
  const indexes = values.flatMap((value, index) => (isLiteral(value) ? [index] : []))
  return {
    sql: replacing(sql, indexes, (index) => textOf(values[index] as Value, index)),
    args: values.filter((value) => !isLiteral(value)) as Parameter[],
  }
}

const NUMBER = /^-?\d{1,35}(?:\.\d{1,30})?$/
/** Text that a float may not hold exactly. */
const INEXACT = /^-?(?:\d+\.\d+|\d{16,})$/

const matches = (value: Value | undefined, pattern: RegExp): value is string =>
  typeof value === 'string' && pattern.test(value)

/** MariaDB turns text into a float in arithmetic, and beside a `DECIMAL` in `IN`, `BETWEEN` and `COALESCE`. MySQL does not. */
export class DecimalText {
  readonly #sql: string
  /** For each group of parameters that has been asked about, whether it is compared with a `DECIMAL`. */
  readonly #besideDecimal = new Map<readonly number[], boolean>()
  readonly #places: ReturnType<typeof placesIn>

  constructor(sql: string) {
    this.#sql = sql
    this.#places = placesIn(sql)
  }

  /**
   * Finds out what these values need to have known, if anything. MariaDB describes no parameter, but it refuses to
   * prepare a comparison with a point, and then names the type of the other side. `refusalOf` gives that message.
   */
  learn(args: readonly Parameter[], refusalOf: (sql: string) => Promise<string>): Promise<void> | undefined {
    const group = this.#places.groups.find((each) => !this.#besideDecimal.has(each) && hasInexact(each, args))
    if (group === undefined) return undefined
    return refusalOf(replacing(this.#sql, group.slice(0, 1), () => 'POINT(0, 0)')).then((message) => {
      this.#besideDecimal.set(group, /\bdecimal\b.*\bpoint\b|\bpoint\b.*\bdecimal\b/.test(message))
      return this.learn(args, refusalOf)
    })
  }

  exact(args: readonly Parameter[]): readonly Value[] {
    const { operands, groups } = this.#places
    const compared = groups.filter((group) => this.#besideDecimal.get(group) && hasInexact(group, args))
    if (operands.length === 0 && compared.length === 0) return args
    const values: Value[] = [...args]
    for (const index of [...operands, ...compared.flat()]) {
      const text = args[index]
      if (matches(text, NUMBER)) values[index] = text.includes('.') ? new Digits(text) : BigInt(text)
    }
    return values
  }
}

const hasInexact = (group: readonly number[], args: readonly Parameter[]): boolean =>
  group.some((index) => matches(args[index], INEXACT))

/** Whether MariaDB must be asked something before these values can be sent. */
export function mayCompareDecimals({ sql, args = [] }: Request): boolean {
  return args.some((value) => matches(value, INEXACT)) && placesIn(sql).groups.some((group) => hasInexact(group, args))
}

/** Whether a value could be meant for a `VECTOR`, which only the prepared statement shows. */
export const mayBeVector = (value: Value): boolean => matches(value, /^\s*[[{"]|^(?:true|null)$/)

/** A list arrives as JSON text, whose bytes MySQL would take for the floats of a `VECTOR`. */
export function withVectors(values: readonly Value[], derived: readonly number[]): readonly Value[] {
  return values.map((value, index) => {
    if (derived[index] !== VECTOR || typeof value !== 'string') return value
    const numbers = /^\s*\[[^"[]*\]\s*$/.test(value)
      ? value.trim().slice(1, -1).split(',').map(Number.parseFloat)
      : [Number.NaN]
    const floats = Float32Array.from(numbers)
    if (floats.every(Number.isFinite)) return new Uint8Array(floats.buffer)
    throw new BindError(
      `Parameter ${index + 1} is for a VECTOR. Give a list of numbers as JSON, or its floats as bytes.`,
    )
  })
}
