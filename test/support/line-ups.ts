import { reportMissing } from '../servers/find.ts'
import {
  mariadb,
  mysql,
  mysqlWith,
  native,
  pipelined,
  postgres,
  postgres18,
  postgresWith,
  sqlite,
  sqliteWith,
} from './engines.ts'
import { nodeSqlite, viaPglite, viaPostgresJs } from './other-drivers.ts'

/** better-sqlite3 9 does not compile for every later Node, so it is an optional dependency. */
function oldSqlite() {
  try {
    const old = sqliteWith({ from: 'better-sqlite3-9' })
    // It looks for its compiled part only when a database is opened.
    new old.driver(':memory:').close()
    return [old]
  } catch {
    if (process.version.startsWith('v20.'))
      reportMissing('better-sqlite3 9', 'Install g++, delete test/extras/node_modules and run "pnpm install:extras"')
    return []
  }
}

const BY_DRIVER = { route: 'driver', how: `on the driver's route` }

/** The engines that each of vitest's projects runs on. A project names its line-up in `ROWBIND_LINE_UP`. */
export const LINE_UPS = {
  every: () => [sqlite, postgres, postgres18, mariadb, mysql],
  'one of each': () => [sqlite, postgres18, mariadb],
  ordinary() {
    if (native() === undefined)
      reportMissing('pg-native', 'Install libpq-dev, delete test/extras/node_modules and run "pnpm install:extras"')
    const unusual = mysqlWith('mariadb', {
      config: { compress: true, pipelining: 8 },
      traced: true,
      how: 'traced and compressed',
    })
    return [pipelined, native(), unusual].filter((engine) => engine !== undefined)
  },
  'node:sqlite': () => [nodeSqlite()],
  PGlite: () => [viaPglite()],
  'postgres.js': () => [viaPostgresJs('pg18')],
  'driver route': () => [
    sqliteWith(BY_DRIVER),
    postgresWith('pg18', BY_DRIVER),
    mysqlWith('mariadb', BY_DRIVER),
    mysqlWith('mysql', BY_DRIVER),
  ],
  old: () => [...oldSqlite(), postgresWith('pg15', { from: 'pg-8.7' }), mysqlWith('mysql', { from: 'mysql2-3.9' })],
  between: () => [
    postgresWith('pg18', { from: 'pg-8.11' }),
    postgresWith('pg15', { from: 'pg-8.16' }),
    mysqlWith('mariadb', { from: 'mysql2-3.11', traced: true }),
    mysqlWith('mariadb', { from: 'mysql2-3.15' }),
    mysqlWith('mariadb', { from: 'mysql2-3.24' }),
  ],
}
