// ON DUPLICATE KEY UPDATE names no key: it changes whichever row any unique index finds. An upsert by `id` must not
// change the row that merely has the same email, so the clause checks which row it has met.
import { BindError, type UpsertWriter } from '@rowbind/core'
import type { EngineClause } from '@rowbind/core/internal'

/** Overflows, and so fails the statement in every `sql_mode`, unless the condition holds. */
const insist = (condition: string): string => `EXP(IF(${condition}, 0, 710))`

const OTHER_KEY = /out of range in 'exp\(if\(/i

const quoted = (name: string): string => `\`${name.replaceAll('`', '``')}\``

/** The columns of each unique index, quoted, in lower case and in one text. A prefix has its length after it. */
function uniqueKeys(indexes: readonly (readonly (string | null)[])[]): Set<string> {
  const columns = new Map<unknown, string[]>()
  for (const [, nonUnique, index, , column, , , prefix] of indexes) {
    const part = `${quoted(column ?? '')}${prefix ? `(${prefix})` : ''}`
    if (nonUnique === '0') columns.set(index, [...(columns.get(index) ?? []), part])
  }
  return new Set(Array.from(columns.values(), spelled))
}

const spelled = (columns: readonly string[]): string =>
  columns
    .map((column) => column.toLowerCase())
    .sort()
    .join(', ')

async function hasUpdateTrigger(table: string, query: Parameters<UpsertWriter>[1]): Promise<boolean> {
  const [name, schema] = (table.match(/`(?:[^`]|``)*`/g) ?? []).reverse()
  const triggers = await query(`SHOW TRIGGERS${schema === undefined ? '' : ` FROM ${schema}`} WHERE Event = 'UPDATE'`)
  return triggers.some(([, , on]) => quoted(on ?? '').toLowerCase() === name?.toLowerCase())
}

export const upsert: UpsertWriter = async ({ table, keys, update }, query) => {
  const unique = uniqueKeys(await query(`SHOW INDEX FROM ${table}`))
  if (!unique.has(spelled(keys))) {
    throw new BindError(
      `The table ${table} has no primary key or unique index on exactly ${keys.join(', ')}, so no row could conflict by them. An index on a prefix does not count. Add one, or name other keys.`,
    )
  }
  const [first] = keys
  const isSameRow = keys.map((key) => `${key} = VALUES(${key})`).join(' AND ')
  if (update.length === 0 && (await hasUpdateTrigger(table, query))) {
    // Even an update that changes nothing runs the triggers. So the statement fails before they run, and the item is left out.
    const clause = `ON DUPLICATE KEY UPDATE ${first} = IF(${insist(isSameRow)} + POW(IF(${isSameRow}, 10, 1), 710), ${first}, ${first})`
    return { clause, otherKey: OTHER_KEY, skips: /out of range in 'pow\(if\(/i }
  }
  const guard = `${first} = ${unique.size === 1 ? first : `IF(${insist(isSameRow)}, ${first}, ${first})`}`
  function only(columns: readonly string[]): EngineClause {
    const changes = columns.map((column) => `${column} = VALUES(${column})`)
    const assignments = unique.size === 1 && changes.length > 0 ? changes : [guard, ...changes]
    return { clause: `ON DUPLICATE KEY UPDATE ${assignments.join(', ')}`, otherKey: OTHER_KEY, only }
  }
  return only(update)
}
