import { createHash } from 'node:crypto'
import { isBytes } from '@rowbind/mapper/internal'
import { BindError } from '../errors.ts'

/** One value of a place in an order. */
export type Mark = string | number | bigint | Uint8Array | null

const CHECK_BYTES = 8

/** It finds damage, and a cursor of another order. It is no secret: a forged cursor can only name another place. */
const checkOf = (order: string, body: Uint8Array): Buffer =>
  createHash('sha256').update(JSON.stringify(order)).update(body).digest().subarray(0, CHECK_BYTES)

function spell(mark: Mark): string | null {
  if (mark === null) return null
  if (isBytes(mark)) return `x${Buffer.from(mark).toString('base64')}`
  return `${typeof mark === 'string' ? 's' : typeof mark === 'bigint' ? 'i' : 'n'}${mark}`
}

function read(spelled: string | null): Mark {
  if (spelled === null) return null
  const text = spelled.slice(1)
  if (spelled.startsWith('x')) return Buffer.from(text, 'base64')
  if (spelled.startsWith('i')) return BigInt(text)
  return spelled.startsWith('n') ? Number(text) : String(text)
}

export function cursorOf(order: string, place: readonly Mark[]): string {
  const body = Buffer.from(JSON.stringify(place.map(spell)))
  return Buffer.concat([checkOf(order, body), body]).toString('base64url')
}

/** Accepts only what `cursorOf` gives for this order, letter for letter. */
export function placeOf(order: string, width: number, cursor: unknown): Mark[] {
  let place: Mark[] | undefined
  try {
    if (typeof cursor === 'string')
      place = JSON.parse(Buffer.from(cursor, 'base64url').subarray(CHECK_BYTES).toString()).map(read)
  } catch {
    place = undefined
  }
  if (place?.length === width && cursorOf(order, place) === cursor) return place
  throw new BindError(
    'The option "after" is malformed, or is the "next" of a page in another order. Start again without it.',
  )
}
