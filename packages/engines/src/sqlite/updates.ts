import type { Updates } from '@rowbind/core/internal'
import { joinedUpdate } from '../shared/joined-update.ts'

/** Core tells apart all keys that SQLite's own collations and affinities could make equal. */
export const updates: Updates = {
  rows: 512,
  takesGaps: true,
  write(update) {
    const { tuples, changes, matches } = joinedUpdate(update)
    return `UPDATE ${update.table} AS t SET ${changes} FROM (VALUES ${tuples}) AS v WHERE ${matches}`
  },
}
