import { createHash } from 'node:crypto'
import type { LogSpan } from '../adapter/replication.ts'
import { BindError } from '../errors.ts'

/** The changes that a server holds, or that a read must see. */
export type Position = readonly LogSpan[]

const MAX_LENGTH = 16_384
const SPAN = /^([\w.-]+):(\d{1,20}):(\d{1,20})$/

/** It is no signature. It shows a mark that was cut or garbled, which could otherwise ask for too little. */
const checksumOf = (body: string): string => createHash('sha256').update(body).digest('base64url').slice(0, 8)

/** A position as text that a cookie, a header or a URL takes as it is. */
export function markOf(position: Position): string {
  const body = Buffer.from(position.map((span) => span.join(':')).join(' ')).toString('base64url')
  return `m1${checksumOf(body)}${body}`
}

export function positionOf(mark: unknown): Position {
  const body = typeof mark === 'string' && mark.length <= MAX_LENGTH ? mark.slice(10) : undefined
  if (body === undefined || mark !== `m1${checksumOf(body)}${body}`) throw malformed()
  if (body === '') return []
  return Buffer.from(body, 'base64url')
    .toString()
    .split(' ')
    .map((text) => {
      const [, source, first, last] = SPAN.exec(text) ?? []
      if (source === undefined || first === undefined || last === undefined) throw malformed()
      return [source, BigInt(first), BigInt(last)]
    })
}

function malformed(): BindError {
  return new BindError('The mark is malformed. Give after() the text from mark(), unchanged, or read without after().')
}

/** Whether a server that holds `held` has all of `wanted`. */
export function covers(held: Position | string | undefined, wanted: Position): boolean {
  if (typeof held !== 'object') return false
  return wanted.every(([source, first, last]) =>
    held.some((span) => span[0] === source && span[1] <= first && last <= span[2]),
  )
}
