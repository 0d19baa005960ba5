// The cases hand rowbind wrong input on purpose, which its own types would not let them write.
import type { AnyShape, Infer } from '@rowbind/core'

export type Fields = Record<string, unknown>

export interface Written {
  readonly rowsAffected: number
  readonly lastInsertId: unknown
  readonly statements?: number
}

export interface Stream<T> extends AsyncIterable<T>, AsyncDisposable {
  columns(): Promise<string[]>
}

export interface Options extends Fields {
  readonly onQuery?: (event: QueryHeard) => unknown
  readonly onProgress?: (event: { items: number }) => unknown
}

export interface QueryHeard {
  readonly sql: string
  readonly rowCount: number
  readonly durationMs: number
  readonly error?: unknown
}

/** A `DB`, `Tx`, `Conn` or `Stmt`, which takes any arguments. */
export interface Handle extends AsyncDisposable {
  get<S extends AnyShape>(shape: S, ...rest: unknown[]): Promise<Infer<S>>
  get(...args: unknown[]): Promise<Fields>
  getOrNull(...args: unknown[]): Promise<unknown>
  select<S extends AnyShape>(shape: S, ...rest: unknown[]): Promise<Infer<S>[]>
  select(...args: unknown[]): Promise<Fields[]>
  stream<S extends AnyShape>(shape: S, ...rest: unknown[]): Stream<Infer<S>>
  stream(...args: unknown[]): Stream<Fields>
  selectMultiple(...args: unknown[]): Promise<unknown>
  namedSelect(...args: unknown[]): Promise<unknown>
  exec(...args: unknown[]): Promise<Written>
  execScript(...args: unknown[]): Promise<Written>
  execFile(...args: unknown[]): Promise<Written>
  namedExec(sql: unknown, items?: unknown, options?: Options): Promise<Written>
  bulkInsert(table: string, shape: unknown, items: unknown, options?: Options): Promise<Written>
  bind(...args: unknown[]): { sql: string; args: unknown[] }
  rebind(sql: string): string
  prepare(sql: unknown): Promise<Handle>
  stmt(statement: Handle): Handle
  transaction<T>(work: (tx: Handle) => T, options?: Fields): Promise<Awaited<T>>
  begin(): Promise<Handle>
  commit(): Promise<void>
  rollback(): Promise<void>
  conn(): Promise<Handle>
  release(): Promise<void>
  with(options: Options): Handle
  unsafe(): Handle
  ping(): Promise<void>
  close(): Promise<void>
}

/** The same handle, without its types. */
export const loosen = (db: object): Handle => db as Handle
