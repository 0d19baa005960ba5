import * as sqlite from 'rowbind/better-sqlite3'
import * as mysql from 'rowbind/mysql2'
import * as pg from 'rowbind/pg'
import { queryMysql } from '../servers/mariadb.ts'
import { queryPostgres } from '../servers/postgres.ts'

/** Wraps a handle that a test has made itself, with the adapter of the lab's engine. */
export const wrapOn = (lab, handle, options?) =>
  ({ sqlite, mysql, pg })[lab.engine.name].wrap(handle, { route: lab.engine.route, ...options })

/** Runs statements on a connection that rowbind knows nothing of, as another process would. */
export async function behindItsBack({ engine, url }, ...statements) {
  if (engine.name !== 'sqlite') return (engine.name === 'pg' ? queryPostgres : queryMysql)(url, ...statements)
  new engine.driver(url).exec(statements.join(';')).close()
}
