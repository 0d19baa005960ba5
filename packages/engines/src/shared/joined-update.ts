import type { UpdateOfRows } from '@rowbind/core/internal'

/** The parts of an `UPDATE … AS t` that is joined with a `VALUES` list called `v`. */
export interface JoinedUpdate {
  /** The table's columns that the first of the list stand for. One more follows for each gap. */
  readonly sources: readonly string[]
  readonly tuples: string
  readonly changes: string
  readonly matches: string
}

export function joinedUpdate({ keys, columns, gaps, rows, value, has }: UpdateOfRows): JoinedUpdate {
  const sources = [...new Set([...keys, ...columns])]
  const given = (column: string): string => `v.column${sources.indexOf(column) + 1}`
  const change = (column: string): string =>
    gaps.includes(column)
      ? `CASE v.column${sources.length + gaps.indexOf(column) + 1} WHEN 1 THEN ${given(column)} ELSE t.${column} END`
      : given(column)
  const tuple = (row: number): string =>
    `(${[...sources.map((column) => value(row, column)), ...gaps.map((column) => has(row, column))].join(', ')})`
  return {
    sources,
    tuples: rows.map(tuple).join(', '),
    changes: columns.map((column) => `${column} = ${change(column)}`).join(', '),
    matches: keys.map((key) => `t.${key} = ${given(key)}`).join(' AND '),
  }
}
