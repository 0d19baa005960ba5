import type { DB } from '@rowbind/core'
import { CONNECTIONS } from '../calls/program.ts'
import { engineOf } from '../verdict/drivers.ts'
import { Failure, needing } from './failure.ts'
import { inMemory, openSqlite } from './in-memory.ts'
import { migrationsAt } from './migrations.ts'
import type { Target } from './options.ts'

const CONNECT_TIMEOUT_MS = 10_000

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
  return openSqlite(url)
}

/** Opens the database to check against. */
export async function openDatabase(
  { url, schemas, engine }: Target,
  onFolder: (path: string) => void = () => {},
): Promise<DB> {
  if (schemas.length > 0) return inMemory(migrationsAt(schemas, onFolder), engine)
  if (!url) throw new Failure('There is no database to ask. Give --url, set DATABASE_URL, or give --schema.')
  const db = await connect(url).catch((error: Error) => {
    throw error instanceof Failure
      ? error
      : new Failure(withoutPassword(`Cannot open the database: ${error.message}. Check its URL.`, url))
  })
  if (engine === undefined || engine === engineOf(db.driverName)) return db
  await db.close()
  throw new Failure(
    `The engine is given as ${engine}, but the URL is one of ${engineOf(db.driverName)}. Leave the engine out.`,
  )
}
