import type { AnyShape } from '@rowbind/mapper'
import type { CopyFormat } from '../adapter/adapter.ts'
import type { Dialect } from '../adapter/dialect.ts'
import type { BindContext } from '../binding/context.ts'
import { quoteName } from '../binding/quoting.ts'
import { render, toSql } from '../binding/render.ts'
import type { Statement } from '../binding/statement.ts'
import { traitsOf } from '../lexer/traits.ts'
import { type BulkRow, slotsOf } from './bulk-row.ts'
import { CopyPacker } from './copy-packer.ts'
import { DefaultsPacker, type PackerFor } from './defaults-packer.ts'
import { EachPacker } from './each-packer.ts'
import { FragmentPacker } from './fragment-packer.ts'
import type { Packer } from './packer.ts'
import { rowEncoder } from './row-encoder.ts'
import { findTuple } from './tuple.ts'
import { type Repeatable, TuplePacker } from './tuple-packer.ts'
import type { Upsert } from './upsert.ts'

/** For each statement that has been in a batch: how it repeats, or `null` if it runs once for each item. */
const repeatables = new WeakMap<Statement, Repeatable | null>()

function repeatableOf({ named: binder, traits, sql }: Statement, dialect: Dialect): Repeatable | null {
  const span = findTuple(binder, dialect.syntax)
  if (span === undefined) return null
  const text = (start: number, end: number): string =>
    toSql(render(binder.uses, [], dialect, { start, end }), dialect.bindType)
  return {
    head: text(0, span.start),
    tuple: render(binder.uses, [], dialect, span),
    tail: text(span.end, sql.length),
    traits,
    cut: span.inserts ? 'anywhere' : 'never',
    mayRepeatKey: span.inserts && span.upserts && dialect.repeatedKeyCode !== undefined,
  }
}

/** Chooses how a named statement runs for many items. */
export function namedPacker(
  statement: Statement,
  context: BindContext,
  shape: AnyShape | undefined,
  split: boolean,
): Packer {
  const { dialect } = context
  if (!repeatables.has(statement)) repeatables.set(statement, repeatableOf(statement, dialect))
  const repeatable = repeatables.get(statement)
  const singly = new EachPacker((item) => statement.bind(item, context, shape))
  if (!repeatable) return singly

  const inserts = repeatable.cut === 'anywhere'
  const packer = new TuplePacker(
    split && !inserts ? { ...repeatable, cut: 'atLimit' } : repeatable,
    rowEncoder(statement.named.reading(context, shape).fill, repeatable.tuple.slots.length),
    dialect,
  )
  return inserts ? new FragmentPacker(packer, singly) : packer
}

/** Where and how `bulkInsert` writes. */
export interface BulkTarget {
  /** Quoted. */
  readonly table: string
  readonly row: BulkRow
  readonly upsert: Upsert | undefined
  /** Left out, the rows go by `INSERT`. */
  readonly copy: CopyFormat | undefined
}

/** Chooses how the fields of a shape are loaded into a table. */
export function bulkPacker({ table, row, upsert, copy }: BulkTarget, dialect: Dialect): Packer {
  const names = row.fields.map(({ column }) => quoteName(column, dialect))

  const packerFor: PackerFor = (positions, gaps, encode) => {
    const columns = positions.map((at) => names[at] as string)
    if (copy !== undefined && !gaps)
      return new CopyPacker(copy.statement(table, columns), copy.only?.(positions) ?? copy, encode)
    const head = [`INSERT INTO ${table} (${columns.join(', ')})`, dialect.overridesIdentity, 'VALUES ']
      .filter(Boolean)
      .join(' ')
    const tuple = {
      pieces: [...columns.flatMap((_, index) => [index === 0 ? '(' : ', ', index]), ')'],
      slots: slotsOf(columns),
    }
    const { clause, skips } = upsert?.forColumns(positions) ?? {}
    const tail = clause === undefined ? '' : ` ${clause}`
    const mayRepeatKey = dialect.repeatedKeyCode !== undefined && clause !== undefined && !clause.endsWith('DO NOTHING')
    const traits = traitsOf(head, dialect.syntax)
    return new TuplePacker({ head, tuple, tail, traits, cut: 'anywhere', mayRepeatKey, gaps, skips }, encode, dialect)
  }

  const encode = rowEncoder(row.fill, names.length)
  return row.fields.some((field) => field.mayLack)
    ? new DefaultsPacker(encode, packerFor, upsert?.generated ?? [])
    : packerFor([...names.keys()], false, encode)
}
