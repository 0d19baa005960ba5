import type { Column } from '@rowbind/core'
import type { Config, Field } from './driver.ts'
import { nativeOf, shortestFloat } from './native.ts'
import { FLOAT, LONGLONG } from './types.ts'

/**
 * Whatever the connection is set up with, rows come as arrays of exact values. An option is named only where it is
 * needed, as the driver copies each one slowly on every call.
 */
export function optionsFor(config: Config, sql: string, values: unknown[] | undefined): object {
  const options = { sql, values, rowsAsArray: true, supportBigNumbers: true, dateStrings: true, jsonStrings: true }
  const { nestTables, namedPlaceholders, bigNumberStrings, decimalNumbers, typeCast } = config
  if (nestTables === undefined && !namedPlaceholders && !bigNumberStrings && !decimalNumbers && typeCast === true)
    return options
  return {
    ...options,
    nestTables: false,
    namedPlaceholders: false,
    bigNumberStrings: false,
    decimalNumbers: false,
    // Only a function overrides the connection's function.
    typeCast: typeof typeCast === 'function' ? uncast : true,
  }
}

const uncast = (_field: unknown, next: () => unknown): unknown => next()
const readInteger = (value: number | string): unknown => (typeof value === 'string' ? BigInt(value) : value)

/** Describes the results of one statement, with the same array for as long as its columns stay the same. */
export class Description {
  #fields: readonly Field[] = []
  #columns: readonly Column[] = []

  columns(fields: readonly Field[], config: Config): readonly Column[] {
    if (!this.#matches(fields)) {
      this.#fields = fields.map(
        ({ name, columnType, columnLength, extendedFormat }) =>
          ({ name, columnType, columnLength, extendedFormat }) as Field,
      )
      this.#columns = fields.map((field) => ({
        name: field.name,
        read: field.columnType === LONGLONG ? readInteger : field.columnType === FLOAT ? shortestFloat : undefined,
        native: nativeOf(field, config),
      }))
    }
    return this.#columns
  }

  #matches(fields: readonly Field[]): boolean {
    if (fields.length !== this.#fields.length) return false
    for (let i = 0; i < fields.length; i++) {
      const a = fields[i] as Field
      const b = this.#fields[i] as Field
      if (
        a.name !== b.name ||
        a.columnType !== b.columnType ||
        a.columnLength !== b.columnLength ||
        a.extendedFormat !== b.extendedFormat
      )
        return false
    }
    return true
  }
}
