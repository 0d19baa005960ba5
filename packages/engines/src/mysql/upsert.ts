// ON DUPLICATE KEY UPDATE names no key: it changes whichever row any unique index finds. An upsert by `id` must not
// change the row that merely has the same email, so the clause checks which row it has met.
import { BindError, type UpsertWriter } from '@rowbind/core'

/** Overflows, and so fails the statement in every `sql_mode`, unless the condition holds. */
const insist = (condition: string): string => `EXP(IF(${condition}, 0, 710))`

/** The columns of each unique index, quoted, in lower case and in one text. */
function uniqueKeys(indexes: readonly (readonly (string | null)[])[]): Set<string> {
  const columns = new Map<unknown, string[]>()
  for (const [, nonUnique, index, , column] of indexes) {
    if (nonUnique === '0') columns.set(index, [...(columns.get(index) ?? []), `\`${column?.replaceAll('`', '``')}\``])
  }
  return new Set(Array.from(columns.values(), spelled))
}

const spelled = (columns: readonly string[]): string =>
  columns
    .map((column) => column.toLowerCase())
    .sort()
    .join(', ')

export const upsert: UpsertWriter = async ({ table, keys, update }, query) => {
  const unique = uniqueKeys(await query(`SHOW INDEX FROM ${table}`))
  if (!unique.has(spelled(keys))) {
    throw new BindError(
      `The table ${table} has no primary key or unique index on exactly ${keys.join(', ')}, so no row could conflict by them. Add one, or name other keys.`,
    )
  }
  const [first] = keys
  const isSameRow = keys.map((key) => `${key} = VALUES(${key})`).join(' AND ')
  const guard = `${first} = ${unique.size === 1 ? first : `IF(${insist(isSameRow)}, ${first}, ${first})`}`
  const changes = update.map((column) => `${column} = VALUES(${column})`)
  return {
    clause: `ON DUPLICATE KEY UPDATE ${(unique.size === 1 && changes.length > 0 ? changes : [guard, ...changes]).join(', ')}`,
    otherKey: /out of range in 'exp\(if\(/i,
  }
}
