import { t } from '@rowbind/mapper'
import type { EngineDialect } from '../adapter/engine-dialect.ts'
import type { Standing } from '../adapter/replication.ts'
import type { PinnedScope } from '../connections/pinned-scope.ts'
import type { Session } from '../connections/session.ts'
import type { AbortOptions } from '../connections/watch.ts'
import { Handle } from '../handles/handle.ts'
import type { Conn, DB, Queryer } from '../handles/queryer.ts'

const Texts = t.slice()
const ALONE: Standing = {
  role: 'writable',
  sealed: false,
  position: 'This engine has no replication that rowbind can follow. Read without after().',
}

export const sessionOf = (conn: Conn): Session => (Handle.contextOf(conn).scope as PinnedScope).session

/** Runs a query of rowbind's own, which `onQuery` is not told of, and gives its first row as text. */
export async function ask(handle: Queryer, sql: string, options: AbortOptions): Promise<string[]> {
  const [row = []] = await handle.with({ onQuery: undefined }).select(Texts, sql, undefined, options)
  return row.map((value) => String(value ?? ''))
}

export async function withConn<T>(db: DB, options: AbortOptions, work: (conn: Conn) => Promise<T>): Promise<T> {
  const conn = await db.conn(options)
  try {
    return await work(conn)
  } finally {
    await conn.release()
  }
}

export async function standingOf(conn: Conn, { replication }: EngineDialect, options: AbortOptions): Promise<Standing> {
  if (replication !== undefined) return replication.standing((sql) => ask(conn, sql, options))
  await ask(conn, 'SELECT 1', options)
  return ALONE
}
