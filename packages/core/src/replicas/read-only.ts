// What keeps a read from writing on a server that would let it.
import type { Request } from '../adapter/adapter.ts'
import type { EngineDialect } from '../adapter/engine-dialect.ts'
import type { AbortOptions } from '../connections/watch.ts'
import { BindError } from '../errors.ts'
import type { Conn, Queryer } from '../handles/queryer.ts'
import { traitsOfEach } from '../lexer/effects.ts'
import { sessionOf } from './server.ts'

const UNDO = new Error('A read leaves nothing to commit.')

/** Of several statements in one text, the first could make the transaction writable for the next. */
export function refuseHiddenWrites({ sql, args }: Request, { syntax }: EngineDialect): void {
  const each = args === undefined && sql.includes(';') ? traitsOfEach(sql, syntax) : []
  const found = each.length > 1 ? each.find(({ writes }) => writes) : undefined
  if (found !== undefined) throw new BindError(`Readers only read. Run a text with ${found.verb} on the primary's DB.`)
}

/** Runs `work` in a read-only transaction, and rolls that back. */
export async function inReadOnlyTransaction(
  handle: Queryer,
  signal: AbortSignal,
  work: (tx: Queryer) => Promise<void>,
): Promise<void> {
  try {
    await handle.transaction((tx) => work(tx).then(() => Promise.reject(UNDO)), { readOnly: true, signal })
  } catch (error) {
    if (error !== UNDO) throw error
  }
}

/** Runs `work` with the whole session read-only, where a statement could otherwise end its transaction and write. */
export async function inReadOnlySession(
  conn: Conn,
  { replication }: EngineDialect,
  options: AbortOptions,
  work: () => Promise<void>,
): Promise<void> {
  const statements = replication?.readOnlySession
  if (statements === undefined) return work()
  const quiet = conn.with({ onQuery: undefined })
  try {
    await quiet.exec(statements.enter, undefined, options)
    await work()
  } finally {
    await quiet.exec(statements.leave).catch(() => sessionOf(conn).connection.destroy())
  }
}
