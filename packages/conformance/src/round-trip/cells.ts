import { inspect } from 'node:util'
import { type AnyShape, QueryError, RowbindError, sql, t } from '@rowbind/core'
import { equal } from '@rowbind/mapper/reflect'
import type { Handle } from '../harness/handle.ts'
import type { Change } from './conversions.ts'
import { SAMPLES } from './samples.ts'

type Write = (db: Handle, shape: AnyShape, item: Item) => Promise<unknown>
type Item = { v: unknown }

const REFUSED = Symbol('refused')
const UNREADABLE = Symbol('unreadable')

/** Every way to write one value through a shape, into an empty table. */
const PATHS = {
  exec: (db, shape, item) => db.exec('INSERT INTO cell (v) VALUES (:v)', item, { shape }),
  batch: (db, shape, item) => db.namedExec('INSERT INTO cell (v) VALUES (:v)', [item, item], { shape }),
  bulk: (db, shape, item) => db.bulkInsert('cell', shape, [item]),
  values: (db, shape, item) => db.exec(sql`INSERT INTO cell ${sql.values(shape as never, item as never)}`),
  async set(db, shape, item) {
    await db.exec('INSERT INTO cell (v) VALUES (NULL)')
    await db.exec(sql`UPDATE cell SET ${sql.set(shape as never, item as never)}`)
  },
} satisfies Record<string, Write>

/** Gives `mark` in place of a refusal. */
export async function orElse<T, M>(mark: M, work: Promise<T>): Promise<T | M> {
  try {
    return await work
  } catch (error) {
    if (error instanceof RowbindError && !(error instanceof QueryError && error.kind === 'connection')) return mark
    throw error
  }
}

export const show = (value: unknown): string => inspect(value, { breakLength: Infinity, depth: 4 })

/**
 * Tries every sample on one column type. Gives the cells that the column changed, each with what it read back, the
 * faults that no column type excuses, and the samples that came back whole.
 */
export async function tryColumn(
  db: Handle,
  type: string,
): Promise<{ changed: Change[]; faults: string[]; whole: string[] }> {
  const changed: Change[] = []
  const faults: string[] = []
  const whole: string[] = []
  await db.exec(`CREATE TEMPORARY TABLE cell (v ${type})`)
  for (const [name, [field, values]] of Object.entries(SAMPLES)) {
    const shape = t.struct({ v: field })
    const same = (a: unknown, b: unknown): boolean =>
      a === b || (typeof a !== 'symbol' && typeof b !== 'symbol' && equal(field, a, b))
    async function trip(write: Write, v: unknown): Promise<unknown> {
      if ((await orElse(REFUSED, write(db, shape, { v }))) === REFUSED) return REFUSED
      return orElse(
        UNREADABLE,
        db.get(shape, 'SELECT v FROM cell').then((row) => row.v),
      )
    }
    const fresh = async (write: Write, v: unknown): Promise<unknown> =>
      (await db.exec('DELETE FROM cell')) && trip(write, v)
    const count = (where: string, list: AnyShape, v: unknown): Promise<number | symbol> =>
      orElse(
        REFUSED,
        db.get(t.int(), `SELECT COUNT(*) FROM cell WHERE ${where}`, { v }, { shape: t.struct({ v: list }) }),
      )

    for (const [index, value] of values.entries()) {
      const cell = `${type}: ${name} ${show(value)}`
      const read = await fresh(PATHS.exec, value)
      const isValue = typeof read !== 'symbol'
      if (isValue && typeof value !== 'object') {
        const [one, listed] = [await count('v = :v', field, value), await count('v IN (:v)', t.array(field), [value])]
        if (one !== listed && one !== REFUSED && listed !== REFUSED)
          faults.push(`${cell}: = finds ${show(one)}, and IN ${show(listed)}`)
      }
      // Most pairs of shape and type are refused outright. For those, one value on the other paths is enough.
      for (const path of read !== REFUSED || index === 0 ? (['batch', 'bulk', 'values', 'set'] as const) : []) {
        const other = await fresh(PATHS[path], value)
        if (typeof other !== 'symbol' && !same(other, read) && !same(other, value))
          faults.push(`${cell}: ${path} gives ${show(other)}, exec ${show(read)}`)
      }
      if (!isValue) continue
      if (same(read, value)) whole.push(`${name} ${index}`)
      else {
        changed.push({ type, name, value, read, text: `${cell} -> ${show(read)}` })
        const again = await fresh(PATHS.exec, read)
        if (again !== REFUSED && !same(again, read))
          faults.push(`${cell}: reads ${show(read)}, and written back ${show(again)}`)
      }
    }
  }
  await db.exec('DROP TABLE cell')
  return { changed, faults, whole }
}
