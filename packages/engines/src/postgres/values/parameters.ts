import type { CopyFormat, Parameter } from '@rowbind/core'

function arrayElement(value: Parameter): string {
  if (value === null) return 'NULL'
  return typeof value === 'string' || value instanceof Uint8Array
    ? `"${toText(value).replace(/["\\]/g, '\\$&')}"`
    : toText(value)
}

/** A value in PostgreSQL's text format. */
export function toText(value: NonNullable<Parameter>): string {
  if (typeof value === 'string') return value
  if (typeof value !== 'object') return `${value}`
  if (value instanceof Uint8Array)
    return `\\x${Buffer.from(value.buffer, value.byteOffset, value.length).toString('hex')}`
  return `{${value.map(arrayElement).join(',')}}`
}

const SPECIAL = /[\\\t\n\r]/
const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' }

function copyField(value: Parameter): string {
  if (value === null) return '\\N'
  if (typeof value === 'number') return `${value}`
  const text = toText(value)
  return SPECIAL.test(text) ? text.replace(/[\\\t\n\r]/g, (char) => ESCAPES[char] as string) : text
}

export const copyFormat: CopyFormat = {
  statement: (table, columns) => `COPY ${table} (${columns.join(', ')}) FROM STDIN`,
  line(values) {
    let line = copyField(values[0] as Parameter)
    for (let i = 1; i < values.length; i++) line += `\t${copyField(values[i] as Parameter)}`
    return `${line}\n`
  },
}

/** What an object's `toPostgres()` gives, as pg calls it: with a function that turns a part of it into text. */
export function postgresForm(value: object, toParameter: (inner: unknown) => Parameter): unknown {
  const { toPostgres } = value as { toPostgres?: unknown }
  if (typeof toPostgres !== 'function') return undefined
  const prepare = (inner: unknown): unknown => {
    const parameter = toParameter(inner ?? null)
    return parameter === null || parameter instanceof Uint8Array ? parameter : toText(parameter)
  }
  return toPostgres.call(value, prepare) ?? null
}
