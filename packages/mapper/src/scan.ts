import { RowbindError, ScanError } from './base/errors.ts'
import { defaultMapper, type Mapper } from './names/mapper.ts'
import { planFor } from './planner.ts'
import type { Destination, Infer } from './shapes/infer.ts'

/** The options of {@link scan}. */
export interface ScanOptions {
  /** The rule that pairs columns with fields. */
  readonly mapper?: Mapper
  /** The zone of times that carry none. Default: `'utc'`. */
  readonly timezone?: 'utc' | 'local'
  /** Ignores columns that have no field. */
  readonly unsafe?: boolean
}

/**
 * Turns array rows from any source into checked objects, folding joins as a query does.
 * Throws a `ScanError` if a column or a value does not fit.
 *
 * @example
 * ```ts
 * import { scan, t } from 'rowbind/mapper'
 *
 * const Box = t.struct({ id: t.int().key(), items: t.many(t.string()) })
 * scan(Box, ['id', 'items'], [[1, 'a'], [1, 'b']]) // [{ id: 1, items: ['a', 'b'] }]
 * ```
 */
export function scan<D extends Destination>(
  destination: D,
  columns: readonly (string | { readonly name: string })[],
  rows: Iterable<readonly unknown[]>,
  options: ScanOptions = {},
): Infer<D>[] {
  const { mapper = defaultMapper, timezone = 'utc', unsafe = false } = options
  if (timezone !== 'utc' && timezone !== 'local') throw new RowbindError(`The timezone must be 'utc' or 'local'.`)
  const named = columns.map((column) => ({ name: typeof column === 'string' ? column : column.name }))
  const reader = planFor(destination, named, { mapper, zone: timezone, unsafe }).reader('all')
  let count = 0
  for (const row of rows) {
    count++
    if (!Array.isArray(row) || row.length !== named.length) {
      throw new ScanError(`Row ${count} must be an array of ${named.length} value(s), one for each column.`, {
        row: count,
      })
    }
    reader.push(row)
  }
  return reader.end() as Infer<D>[]
}
