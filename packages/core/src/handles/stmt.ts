import type { Destination, Infer } from '@rowbind/mapper'
import type { ExecResult } from '../adapter/adapter.ts'
import type { BatchOptions, CallOptions, GetOptions, StreamOptions } from './options.ts'
import type { Args } from './query.ts'
import type { AnyRow, Rows } from './rows.ts'

/** A statement from `prepare`. Its methods are those of the handle, without the `sql` argument. */
export interface Stmt extends AsyncDisposable {
  /** Gives the first result. Rejects with a `NoRowsError` if there is none. */
  get<D extends Destination>(dest: D, args?: Args, options?: GetOptions): Promise<Infer<D>>
  get(args?: Args, options?: GetOptions): Promise<AnyRow>
  /** Gives the first result, or `null` if there is none. */
  getOrNull<D extends Destination>(dest: D, args?: Args, options?: GetOptions): Promise<Infer<D> | null>
  getOrNull(args?: Args, options?: GetOptions): Promise<AnyRow | null>
  /** Gives all results. */
  select<D extends Destination>(dest: D, args?: Args, options?: CallOptions): Promise<Infer<D>[]>
  select(args?: Args, options?: CallOptions): Promise<AnyRow[]>
  /** Gives the results one by one. */
  stream<D extends Destination>(dest: D, args?: Args, options?: StreamOptions): Rows<Infer<D>>
  stream(args?: Args, options?: StreamOptions): Rows<AnyRow>
  /** Runs the statement for its effect. */
  exec(args?: Args, options?: CallOptions): Promise<ExecResult>
  /** Runs the statement for one object, or for a batch. */
  namedExec(items: object, options?: BatchOptions): Promise<ExecResult>
  /** As `namedExec`, and gives the rows that the statements return. */
  namedSelect<D extends Destination>(dest: D, items: object, options?: BatchOptions): Promise<Infer<D>[]>
  namedSelect(items: object, options?: BatchOptions): Promise<AnyRow[]>
  /** A view of this statement that ignores columns with no field. */
  unsafe(): Stmt
  /** Makes further calls fail. What connections have prepared leaves their caches as other statements come. */
  close(): Promise<void>
}
