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

const exactDigits = (value: unknown): unknown =>
  value instanceof JsonNumber && !value.fitsNumber ? value.digits : withPlainNumbers(value)

/**
 * Makes a column's converter take a value from inside JSON. `onNumber` is told where a number's spelling counts. The
 * value that each kind expects is tested for first, so that ordinary JSON pays for none of this.
 */
export function fromJson({ kind }: Type, convert: Converter, onNumber: (() => void) | undefined): Converter {
  function asDigits(value: unknown): unknown {
    if (typeof value === 'number') onNumber?.()
    return convert(value instanceof JsonNumber ? value.digits : value)
  }
  switch (kind) {
    case 'string':
      return (value) => (typeof value === 'string' ? value : asDigits(value))
    case 'decimal':
      return asDigits
    case 'int':
    case 'bigint':
      return (value) => convert(typeof value === 'number' ? value : asNumeric(value))
    case 'number':
      return (value) => {
        if (Number.isFinite(value)) return value
        if (typeof value === 'number') throw new ValueError('the value is too large for a number. Use t.string()')
        return convert(value instanceof JsonNumber ? value.token : asNumeric(value))
      }
    case 'boolean':
      return (value) => {
        if (typeof value === 'boolean') return value
        return convert(typeof value === 'string' && BASE64.test(value) ? decoded(value) : withPlainNumbers(value))
      }
    case 'bytes':
    case 'gzipText':
      return (value) => convert(asBytes(value))
    case 'custom':
    case 'enum':
      return (value) => convert(exactDigits(value))
    default:
      return (value) => convert(withPlainNumbers(value))
  }
}
