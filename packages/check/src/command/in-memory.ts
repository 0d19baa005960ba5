import { isBuiltin } from 'node:module'
import type { DB } from '@rowbind/core'
import type { EngineName } from '../verdict/drivers.ts'
import { Failure, needing } from './failure.ts'
import type { Migration } from './migrations.ts'

const PGLITE = '@electric-sql/pglite'
const EXTENSION = /\bCREATE\s+EXTENSION\s+(?:IF\s+NOT\s+EXISTS\s+)?"?([\w-]+)/gi

/** Opens SQLite through better-sqlite3, or else through Node's own. A file is opened for reading only, and never made. */
export async function openSqlite(path: string): Promise<DB> {
  const isMemory = path.endsWith(':memory:')
  let driver: typeof import('@rowbind/better-sqlite3')
  try {
    driver = await needing('better-sqlite3', 'SQLite', () => import('@rowbind/better-sqlite3'))
  } catch (error) {
    if (!isBuiltin('node:sqlite')) throw error
    const own = await import('@rowbind/node-sqlite')
    return own.connect({ filename: path, readOnly: !isMemory })
  }
  return driver.connect(isMemory ? path : { filename: path, readonly: true, fileMustExist: true })
}

/** PGlite must be given its extensions as it starts. One that it lacks is left for the migration to report. */
async function openPglite(migrations: readonly Migration[]): Promise<DB> {
  const { connect } = await needing(PGLITE, 'A schema for PostgreSQL', () => import('@rowbind/pglite'))
  const names = migrations.flatMap(({ text }) => Array.from(text.matchAll(EXTENSION), ([, name = '']) => name))
  const extensions = {}
  for (const name of new Set(names.map((each) => each.toLowerCase().replaceAll('-', '_')))) {
    const paths = [`${PGLITE}/contrib/${name}`, `${PGLITE}/${name}`]
    const found = await Promise.any(paths.map((path) => import(path))).catch(() => undefined)
    if (found?.[name] !== undefined) Object.assign(extensions, { [name]: found[name] })
  }
  return connect({ extensions })
}

/** A database in memory that has been through some migrations. With no engine named, it is SQLite. */
export async function inMemory(migrations: readonly Migration[], engine: EngineName | undefined): Promise<DB> {
  if (engine === 'mysql')
    throw new Failure('MySQL cannot run in memory. Run the migrations on a server, and give its URL.')
  const db = await (engine === 'postgres' ? openPglite(migrations) : openSqlite(':memory:'))
  for (const { path, text } of migrations) {
    try {
      await db.execScript(text)
    } catch (error) {
      await db.close()
      const { message, line } = error as Error & { line?: number }
      const reason = message.replace(/\.?(?: \(in the script, [^)]*\))?$/, '.')
      const hint = engine === undefined ? ' If it is written for PostgreSQL, add --engine postgres.' : ''
      const place = line === undefined ? path : `${path}, line ${line}`
      throw new Failure(
        `The schema does not load into ${engine === 'postgres' ? 'PGlite' : 'SQLite'}: ${place}: ${reason}${hint}`,
      )
    }
  }
  return db
}
