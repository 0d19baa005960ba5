import {
  describe,
  isBytes,
  isDate,
  isPlainObject,
  isSet,
  isThenable,
  markJson,
  storedTime,
  stringifyJson,
  ValueError,
} from '@rowbind/mapper/internal'
import type { Dialect } from '../adapter/dialect.ts'
import type { Parameter } from '../adapter/parameter.ts'
import type { BindContext } from './context.ts'
import { isFragment } from './fragment.ts'

/** An object that knows how it is stored. */
export interface ToDatabase {
  /** Gives the value to bind in this object's place. */
  toDatabase(): unknown
}

/**
 * Binds any value as JSON text. A plain object needs no help, but an array or a string does.
 *
 * @example
 * ```ts
 * import { json } from 'rowbind'
 *
 * await db.exec('UPDATE post SET tags = :tags WHERE id = :id', { id: 1, tags: json(['a', 'b']) })
 * ```
 */
export function json(value: unknown): ToDatabase {
  return markJson(value)
}

const MAX_NESTING = 32

export function asList(value: unknown): readonly unknown[] | undefined {
  return Array.isArray(value) ? value : isSet(value) ? [...value] : undefined
}

function fromObject(value: object, context: BindContext, depth: number): Parameter {
  if (depth > MAX_NESTING) throw new ValueError('it contains itself, or converting it never gives a plain value')
  const convert = (inner: unknown): Parameter => toParameter(inner, context, depth + 1)
  if (typeof (value as Partial<ToDatabase>).toDatabase === 'function')
    return convert((value as ToDatabase).toDatabase())
  if (isDate(value)) return storedTime(value, context.timeFormat, context)
  if (value instanceof Uint8Array) return value
  // The drivers know only the bytes of this realm.
  const foreign: unknown = value
  if (isBytes(foreign)) return new Uint8Array(foreign.buffer, foreign.byteOffset, foreign.length)
  const list = asList(value)
  if (list !== undefined) {
    if (context.arrays) return Array.from(list, convert)
    throw new ValueError(
      'a list expands only inside IN ( ), and this engine has no arrays. To write its values out, as in FIELD(id, :ids), pass sql.join(list). To store it, wrap it in json()',
    )
  }
  if (isFragment(value))
    throw new ValueError('a fragment cannot stand inside a value. For a list of them, use sql.join()')
  const own = context.dialect.ownForm?.(value, convert)
  if (own !== undefined) return convert(own)
  if (isPlainObject(value)) return stringifyJson(value)
  const encoded = context.encode?.(value)
  if (encoded !== undefined && encoded !== value) return convert(encoded)
  if (isThenable(value)) throw new ValueError(`${describe(value)} has no SQL form. Put await before it`)
  throw new ValueError(
    `${describe(value)} has no SQL form. Give it a toDatabase() method, convert it with the option encode, or wrap it in json()`,
  )
}

/** A whole number past 2⁵³ goes as the digits that JavaScript prints, which are what its literal in SQL would be. */
function fromLargeNumber(value: number, dialect: Dialect): Parameter {
  if (!Number.isFinite(value)) {
    throw new ValueError(
      'NaN and Infinity mean different things on each engine. Pass null, or text that the engine reads',
    )
  }
  return Math.abs(value) < (dialect.integersOf64Bits ? 2 ** 63 : 1e21) ? BigInt(String(value)) : value
}

/** Turns a user's value into one that means the same on every engine, or throws a `ValueError`. */
export function toParameter(value: unknown, context: BindContext, depth = 0): Parameter {
  switch (typeof value) {
    case 'string':
      if (value.isWellFormed()) return value
      throw new ValueError(
        'the text has half of a surrogate pair, which UTF-8 cannot hold. Mend it with toWellFormed()',
      )
    case 'number':
      return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : fromLargeNumber(value, context.dialect)
    case 'boolean':
      return value
    case 'bigint':
      if (!context.dialect.integersOf64Bits || BigInt.asIntN(64, value) === value) return value
      throw new ValueError('this engine stores no integer beyond 64 bits. Pass it as a string')
    case 'object':
      return value === null ? null : fromObject(value, context, depth)
    case 'undefined':
      throw new ValueError('it is or holds undefined. For NULL, pass null')
    default:
      throw new ValueError(`${describe(value)} is not a value. Pass the value itself`)
  }
}
