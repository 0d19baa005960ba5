import type { Updates } from '@rowbind/core/internal'
import { joinedUpdate } from '../shared/joined-update.ts'

export const updates: Updates = {
  rows: 1024,
  takesGaps: true,
  write(update) {
    const { table, keys, gaps } = update
    const { sources, tuples, changes, matches } = joinedUpdate(update)
    // A first row of NULLs gives the parameters the types of their columns, and matches nothing.
    const types = [...sources.map((column) => `(SELECT ${column} FROM ${table} WHERE false)`), ...gaps.map(() => '0')]
    // With a key that comes twice, this subquery has two rows, which fails the statement.
    const repeats = `SELECT true FROM rowbind_items GROUP BY ${keys.map((_, at) => `column${at + 1}`).join(', ')} HAVING count(*) > 1`
    return `WITH rowbind_items AS (VALUES (${types.join(', ')}), ${tuples}) UPDATE ${table} AS t SET ${changes} FROM rowbind_items AS v WHERE ${matches} AND (${repeats} UNION ALL SELECT true)`
  },
}
