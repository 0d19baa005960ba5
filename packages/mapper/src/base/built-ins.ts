// `instanceof` misses a value from another realm, such as a `vm` context or Jest's sandbox. Each test here tries it
// first, and then looks at a property, as asking Node about every object would slow binding down.
import { types } from 'node:util'

const tagOf = (value: unknown): unknown =>
  typeof value === 'object' ? (value as { [Symbol.toStringTag]?: unknown } | null)?.[Symbol.toStringTag] : undefined

export function isDate(value: unknown): value is Date {
  return (
    value instanceof Date || (typeof value === 'object' && value !== null && 'getTime' in value && types.isDate(value))
  )
}

export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || (ArrayBuffer.isView(value) && types.isUint8Array(value))
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || (tagOf(value) === 'Map' && types.isMap(value))
}

export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || (tagOf(value) === 'Set' && types.isSet(value))
}

/** Whether `await` would wait for it. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && typeof (value as { then?: unknown }).then === 'function'
}
