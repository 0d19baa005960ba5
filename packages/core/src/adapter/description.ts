import type { ColumnType } from '@rowbind/mapper/internal'

/** A column of a statement's result, as the engine foresees it. */
export interface DescribedColumn {
  /** The name that the result will give it. */
  readonly name: string
  /** Left out where the engine does not say. */
  readonly type?: ColumnType | undefined
  /** Whether a value may yet be of another type, as in most SQLite tables. */
  readonly typeIsAdvisory?: boolean | undefined
  /** For a decimal, the most digits that it has. Left out if there is no limit. */
  readonly precision?: number | undefined
  /** For a decimal, how many of those come after the point. */
  readonly scale?: number | undefined
  /** Whether it can be NULL even where every join finds a match. `undefined` if the engine does not say. */
  readonly nullable: boolean | undefined
  /** Whether it is NULL where an outer join finds no match. */
  readonly outerJoin: boolean
  /** The column of a table or a view that it is, unless it is computed. */
  readonly source?: { readonly table: string; readonly column: string; readonly primaryKey: boolean } | undefined
}

/** What an engine says about a statement that it has not run. */
export interface Description {
  /** Empty if the statement gives no rows, and `undefined` if the engine does not say. */
  readonly columns: readonly DescribedColumn[] | undefined
  /** How many values it needs. */
  readonly parameters: number
}
