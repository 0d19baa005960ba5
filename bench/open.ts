import type { DB } from 'rowbind'

export const ENGINES = ['pg', 'mysql', 'sqlite'] as const
export type Engine = (typeof ENGINES)[number]

/** Loads the one driver that it needs, so that the others do not count towards memory. */
export async function open(engine: Engine, url: string): Promise<DB> {
  if (engine === 'pg') return (await import('rowbind/pg')).connect(url)
  return (await (engine === 'mysql' ? import('rowbind/mysql2') : import('rowbind/better-sqlite3'))).connect(url)
}
