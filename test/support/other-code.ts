import { queryMysql } from '../servers/mariadb.ts'
import { queryPostgres } from '../servers/postgres.ts'

/** Wraps a handle that a test has made itself, with the adapter of the lab's engine. */
export const wrapOn = (lab, handle, options?) => lab.engine.wrap(handle, options)

/** Runs statements on a connection that rowbind knows nothing of, as another process would. */
export async function behindItsBack({ engine, url }, ...statements) {
  if (engine.name !== 'sqlite') return (engine.name === 'pg' ? queryPostgres : queryMysql)(url, ...statements)
  const database = new engine.driver(url)
  database.exec(statements.join(';'))
  database.close()
}
