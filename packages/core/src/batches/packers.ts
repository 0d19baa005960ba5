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
import { TuplePacker } from './tuple-packer.ts'
import type { Upsert } from './upsert.ts'

/** Chooses how a named statement runs for many items. */
export function namedPacker(
  statement: Statement,
  context: BindContext,
  shape: AnyShape | undefined,
  split: boolean,
): Packer {
  const { dialect } = context
  const { named: binder, traits, sql } = statement
  const span = findTuple(binder, dialect.syntax)
  const singly = new EachPacker((item) => statement.bind(item, context, shape))
  if (span === undefined) return singly

  const tuple = render(binder.uses, [], dialect, span)
  const cut = span.inserts ? 'anywhere' : split ? 'atLimit' : 'never'
  const mayRepeatKey = span.inserts && span.upserts && dialect.repeatedKeyCode !== undefined
  const text = (start: number, end: number): string =>
    toSql(render(binder.uses, [], dialect, { start, end }), dialect.bindType)
  const repeatable = {
    head: text(0, span.start),
    tuple,
    tail: text(span.end, sql.length),
    traits,
    cut,
    mayRepeatKey,
  } as const
  const packer = new TuplePacker(
    repeatable,
    rowEncoder(binder.reading(context, shape).fill, tuple.slots.length),
    dialect,
  )
  return span.inserts ? new FragmentPacker(packer, singly) : packer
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
