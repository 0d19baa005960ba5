import type { DB } from '@rowbind/core'
import { CONNECTIONS } from '../calls/checker.ts'
import { Failure, needing } from './failure.ts'
import type { Options } from './options.ts'

const CONNECT_TIMEOUT_MS = 10_000

const sqlite = (): Promise<typeof import('@rowbind/better-sqlite3')> =>
  needing('better-sqlite3', 'SQLite', () => import('@rowbind/better-sqlite3'))

/** A text with the password of a URL taken out. The URL need not be well formed. */
export function withoutPassword(text: string, url = ''): string {
  const found = [/^[^/]*\/\/[^:/]*:(.+)@/s, /[?&]password=([^&]+)/i].flatMap((pattern) => pattern.exec(url)?.[1] ?? [])
  const decoded = found.map(
    (password) => new URLSearchParams(`a=${password.replaceAll('&', '%26')}`).get('a') ?? password,
  )
  return [...found, ...decoded].reduce((result, password) => result.replaceAll(password, '***'), text)
}

async function connect(url: string): Promise<DB> {
  if (/^postgres(?:ql)?:/i.test(url)) {
    const pg = await needing('pg', 'PostgreSQL', () => import('@rowbind/pg'))
    return pg.connect({ connectionString: url, max: CONNECTIONS, connectionTimeoutMillis: CONNECT_TIMEOUT_MS })
  }
  if (/^(?:mysql2?|mariadb):/i.test(url)) {
    const mysql = await needing('mysql2', 'MySQL', () => import('@rowbind/mysql2'))
    return mysql.connect({ uri: url, connectionLimit: CONNECTIONS, connectTimeout: CONNECT_TIMEOUT_MS })
  }
  if (/^(?!sqlite|file)[\w+:]+:\/\//i.test(url))
    throw new Failure('The URL must start with postgres://, mysql:// or sqlite:, or be the path of a SQLite file.')
  if (url.endsWith(':memory:')) return (await sqlite()).connect(url)
  return (await sqlite()).connect({ filename: url, readonly: true, fileMustExist: true })
}

async function loaded(schemas: readonly string[]): Promise<DB> {
  const db = await (await sqlite()).connect(':memory:')
  try {
    for (const path of schemas) await db.execFile(path)
    return db
  } catch (error) {
    await db.close()
    throw new Failure(`The schema does not load into SQLite: ${(error as Error).message}`)
  }
}

/** Opens the database to check against. A SQLite file is opened for reading only, and never made. */
export async function openDatabase({ url, schemas }: Options): Promise<DB> {
  if (schemas.length > 0) return loaded(schemas)
  if (!url) throw new Failure('There is no database to ask. Give --url, set DATABASE_URL, or give --schema.')
  try {
    return await connect(url)
  } catch (error) {
    throw error instanceof Failure
      ? error
      : new Failure(`Cannot open the database: ${(error as Error).message}. Check its URL.`)
  }
}
