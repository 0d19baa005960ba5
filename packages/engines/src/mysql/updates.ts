// A join with a list of rows would give the values the types and the collation of that list. In a CASE, each is compared
// and stored as it would be in an UPDATE of its own.
import type { Updates } from '@rowbind/core/internal'

export const updates: Updates = {
  rows: 64,
  takesGaps: false,
  write({ table, keys, columns, rows, value }) {
    const matches = (row: number): string => keys.map((key) => `${key} = ${value(row, key)}`).join(' AND ')
    const changes = columns.map((column) => {
      const cases = rows.toReversed().map((row) => `WHEN ${matches(row)} THEN ${value(row, column)}`)
      return `${column} = CASE ${cases.join(' ')} END`
    })
    return `UPDATE ${table} SET ${changes.join(', ')} WHERE ${rows.map(matches).join(' OR ')}`
  },
}
