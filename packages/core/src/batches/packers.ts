import type { AnyShape } from '@rowbind/mapper'
import type { CopyFormat } from '../adapter/adapter.ts'
import type { BindContext } from '../binding/fill.ts'
import { render, toSql } from '../binding/render.ts'
import type { Statement } from '../binding/statement.ts'
import { traitsOf } from '../lexer/traits.ts'
import { type BulkRow, bulkRowOf } from './bulk-row.ts'
import { CopyPacker } from './copy-packer.ts'
import { EachPacker } from './each-packer.ts'
import type { Packer } from './packer.ts'
import { quoteName, quoteTable } from './quoting.ts'
import { rowEncoder } from './row-encoder.ts'
import { findTuple } from './tuple.ts'
import { TuplePacker } from './tuple-packer.ts'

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
  if (span === undefined) return new EachPacker((item) => binder.bindObject(item, context, shape), traits)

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
  return new TuplePacker(repeatable, rowEncoder(binder.reading(context, shape).fill, tuple.slots.length), dialect)
}

/** A table, quoted, and how its rows are made. */
export interface BulkTarget {
  readonly table: string
  readonly row: BulkRow
}

export function bulkTarget(table: string | readonly string[], shape: AnyShape, context: BindContext): BulkTarget {
  return { row: bulkRowOf(shape, context), table: quoteTable(table, context.dialect) }
}

/** Chooses how the fields of a shape are loaded into a table. */
export function bulkPacker(
  { table: target, row }: BulkTarget,
  { dialect }: BindContext,
  copy: CopyFormat | undefined,
): Packer {
  const { names, slots, fill } = row
  const columns = names.map((name) => quoteName(name, dialect))
  const encode = rowEncoder(fill, slots.length)
  if (copy !== undefined) return new CopyPacker(copy.statement(target, columns), copy, encode)

  const head = `INSERT INTO ${target} (${columns.join(', ')}) VALUES `
  const tuple = { pieces: [...slots.flatMap((_, index) => [index === 0 ? '(' : ', ', index]), ')'], slots }
  const traits = traitsOf(head, dialect.syntax)
  return new TuplePacker({ head, tuple, tail: '', traits, cut: 'anywhere', mayRepeatKey: false }, encode, dialect)
}
