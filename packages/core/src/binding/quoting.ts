import type { Dialect } from '../adapter/dialect.ts'
import { BindError } from '../errors.ts'

export function quoteName(name: string, { nameQuote, maxNameBytes = Infinity }: Dialect): string {
  if (typeof name !== 'string' || name === '' || name.includes('\0')) {
    throw new BindError('The name of a table or column must be a string that is not empty and holds no NUL.')
  }
  if (Buffer.byteLength(name) > maxNameBytes) {
    throw new BindError(
      `The name "${name}" is over this engine's limit of ${maxNameBytes} bytes, and would be cut. Shorten it.`,
    )
  }
  return nameQuote + name.replaceAll(nameQuote, nameQuote + nameQuote) + nameQuote
}

/** Quotes `'table'` or `'schema.table'`. A name that itself holds a dot is given as an array of its parts. */
export function quoteTable(table: string | readonly string[], dialect: Dialect): string {
  const parts = typeof table === 'string' ? table.split('.') : table
  if (!Array.isArray(parts) || parts.length === 0)
    throw new BindError(`The table must be a name, such as 'item' or 'shop.item'.`)
  return parts.map((part) => quoteName(part, dialect)).join('.')
}
