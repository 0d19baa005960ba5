// Reads the arguments of `bulkInsert` and `bulkUpdate`.
import { type AnyShape, sql as tag } from '@rowbind/core'
import type { UpdateFields } from '@rowbind/core/internal'
import { attempt, known } from '../evaluation/known.ts'
import type { Reading } from '../evaluation/model.ts'
import { PartialFragment, Unknown } from '../partial/values.ts'
import type { Call } from '../verdict/judge.ts'

/** `unknown` is an option that would have been checked. */
export function bulkCall(
  method: string,
  name: unknown,
  shape: AnyShape,
  options: unknown,
  reading: Reading,
): { call: Call; unknown: Unknown | undefined } {
  const table = typeof name === 'string' ? name.split('.') : (name as string[])
  const verb = method === 'bulkInsert' ? 'insert' : 'update'
  const conflict = verb === 'insert' ? reading.member(options, 'onConflict', 'onConflict') : options
  const [keys, update] = ['keys', 'update'].map((key) =>
    attempt(() => known(reading.member(conflict, key, key), reading, key), key),
  )
  const target = verb === 'insert' ? reading.member(conflict, 'target', 'target') : undefined
  const hasKeys =
    (verb === 'update' || Boolean(conflict)) &&
    !(keys instanceof Unknown || (verb === 'update' && update instanceof Unknown)) &&
    target === undefined
  const bulk = {
    verb,
    table,
    shape,
    chosen: hasKeys ? ({ keys, update: update instanceof Unknown ? undefined : update } as UpdateFields) : undefined,
  } as const
  const sql = new PartialFragment(() => tag`SELECT * FROM ${tag.id(...table)}`)
  // Options that are handed through mostly hold a signal, so only keys that are written and not known count.
  const unknown = conflict instanceof Unknown ? undefined : [keys, target].find((each) => each instanceof Unknown)
  return {
    call: {
      sql,
      args: undefined,
      takesArguments: false,
      bulk,
      target: target instanceof PartialFragment ? target : undefined,
    },
    unknown,
  }
}
