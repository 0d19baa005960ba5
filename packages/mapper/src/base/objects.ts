import { isBytes, isDate } from './built-ins.ts'

/** Whether a value is an object literal or has no prototype, in this realm or another. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || prototype === Object.prototype || Object.getPrototypeOf(prototype) === null
}

/** Sets a property, even one called `__proto__`, without reaching the prototype. */
export function setOwn(target: object, key: string, value: unknown): void {
  if (key === '__proto__')
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true })
  else (target as Record<string, unknown>)[key] = value
}

/** Whether an object is `Object.prototype`, of this realm or another. */
export function isObjectPrototype(owner: object): boolean {
  return (
    Object.getPrototypeOf(owner) === null && typeof (owner as { isPrototypeOf?: unknown }).isPrototypeOf === 'function'
  )
}

/** Reads a property, from a class's getter too, but never from `Object.prototype`. */
export function getProperty(source: object, key: string): unknown {
  if (!(key in Object.prototype)) return (source as Record<string, unknown>)[key]
  for (
    let owner: object | null = source;
    owner !== null && !isObjectPrototype(owner);
    owner = Object.getPrototypeOf(owner)
  ) {
    if (Object.hasOwn(owner, key)) return (source as Record<string, unknown>)[key]
  }
  return undefined
}

/** Copies plain data deeply, so that results never share a default. Instances of classes are shared. */
export function copyData(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(copyData)
  if (isDate(value)) return new Date(value)
  if (isBytes(value)) return Uint8Array.prototype.slice.call(value)
  if (!isPlainObject(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copyData(inner)]))
}
