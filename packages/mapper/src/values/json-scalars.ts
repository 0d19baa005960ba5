// Inside JSON, the engines spell some values in ways of their own. These give them the form that their column has.
import { ValueError } from '../base/value-error.ts'
import type { Type } from '../shapes/shape.ts'
import { bitsAsNumber } from './column-type.ts'
import type { Converter } from './converter.ts'
import { JsonNumber, withPlainNumbers } from './json-numbers.ts'

/** How PostgreSQL and rowbind write bytes, and how MySQL does, with the number of the column's type. */
const HEX = /^\\x[\da-f]*$/i
const BASE64 = /^base64:type\d+:/
const BITS = 'base64:type16:'

const decoded = (text: string): Buffer => Buffer.from(text.replace(BASE64, ''), 'base64')

function asBytes(value: unknown): unknown {
  if (typeof value !== 'string') return withPlainNumbers(value)
  if (HEX.test(value)) return Buffer.from(value.slice(2), 'hex')
  if (BASE64.test(value)) return decoded(value)
  throw new ValueError('expected bytes, found text. In JSON, write them as \\x and their hexadecimal digits')
}

function asNumeric(value: unknown): unknown {
  if (typeof value === 'string') return value.startsWith(BITS) ? bitsAsNumber(decoded(value)) : value
  return value instanceof JsonNumber ? value.digits : value
}

/** What a value inside JSON needs before a shape checks it. `onNumber` is told where a number's spelling counts. */
export function fromJson({ kind }: Type, onNumber: (() => void) | undefined): Converter | undefined {
  switch (kind) {
    case 'string':
    case 'decimal':
      return (value) => {
        if (typeof value === 'number') onNumber?.()
        return value instanceof JsonNumber ? value.digits : value
      }
    case 'int':
    case 'bigint':
      return asNumeric
    case 'number':
      return (value) => (value instanceof JsonNumber ? value.token : asNumeric(value))
    case 'boolean':
      return (value) => (typeof value === 'string' && BASE64.test(value) ? decoded(value) : withPlainNumbers(value))
    case 'bytes':
    case 'gzipText':
      return asBytes
    case 'custom':
    case 'enum':
      return (value) => (value instanceof JsonNumber && !value.fitsNumber ? value.digits : withPlainNumbers(value))
    case 'unknown':
    case 'timestamp':
    case 'date':
      return withPlainNumbers
    default:
      return undefined
  }
}
