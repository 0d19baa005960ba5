import { types } from 'node:util'

/** The bytes of a buffer or of a view of one, without copying. */
export function bytesOf(value: unknown): Buffer | undefined {
  if (types.isArrayBuffer(value)) return Buffer.from(value)
  return ArrayBuffer.isView(value) ? Buffer.from(value.buffer, value.byteOffset, value.byteLength) : undefined
}

/** What an instance says of itself, if its class has a `toString()` of its own. It may show private state. */
export function textOf(value: object): string | undefined {
  const method: unknown = Object.getPrototypeOf(value)?.toString
  if (typeof method !== 'function') return undefined
  const text = String(method.call(value))
  return text === Object.prototype.toString.call(value) ? undefined : text
}
