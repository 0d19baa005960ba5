import { afterAll } from 'vitest'
import { reportMissing } from '../servers/find.ts'
import { startMariadb } from '../servers/mariadb.ts'
import { startPostgres } from '../servers/postgres.ts'

/** Starts a server for one test file, which may kill it. A server named in the environment is never used for that. */
export async function ownServer(engine: 'pg' | 'mysql') {
  const server = await (engine === 'pg' ? startPostgres() : startMariadb())
  if (server !== undefined) afterAll(server.stop)
  else if (engine === 'pg') reportMissing('A PostgreSQL to inject faults into', 'Install the package postgresql')
  else reportMissing('A MariaDB to inject faults into', 'Install the package mariadb-server')
  return server
}
