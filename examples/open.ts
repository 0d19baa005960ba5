import type { DB, HandleOptions } from 'rowbind'

/** Opens the database that a URL names, and loads only its driver. Anything without a server's scheme is SQLite's. */
export async function open(url = ':memory:', options?: HandleOptions): Promise<DB> {
  if (/^postgres(?:ql)?:/.test(url)) return (await import('rowbind/pg')).connect(url, options)
  if (/^(?:mysql|mariadb):/.test(url)) return (await import('rowbind/mysql2')).connect(url, options)
  if (/^(?!sqlite|file)\w+:\/\//.test(url)) throw new Error('The URL must start with postgres://, mysql:// or sqlite:.')
  return (await import('rowbind/better-sqlite3')).connect(url, options)
}
