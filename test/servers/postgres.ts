import { appendFileSync, existsSync, realpathSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import pg from 'pg'
import { EXTRA_SERVERS, findProgram, freePort, type LocalServer, launch, run, workspace } from './local.ts'

/** Runs statements through the plain driver, and gives the rows of the last. */
export async function queryPostgres(url: string, ...statements: string[]): Promise<Record<string, unknown>[]> {
  const client = new pg.Client(url).on('error', () => {})
  try {
    await client.connect()
    let rows: Record<string, unknown>[] = []
    for (const sql of statements) rows = (await client.query(sql)).rows
    return rows
  } finally {
    await client.end()
  }
}

/** Has the server end every session, as an administrator would. */
export async function endPostgresSessions(url: string): Promise<void> {
  const others = `backend_type = 'client backend' AND pid <> pg_backend_pid()`
  await queryPostgres(url, `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE ${others}`)
}

const ping = (url: string): Promise<unknown> => queryPostgres(url, 'SELECT 1')

/** Starts a throwaway PostgreSQL of the system's own version, or gives `undefined` if none is installed. */
export const startPostgres = (standbyOf?: LocalServer): Promise<LocalServer | undefined> =>
  startFrom(standbyOf, findProgram('initdb'))

/** The same for PostgreSQL 18. */
export const startPostgres18 = (standbyOf?: LocalServer): Promise<LocalServer | undefined> =>
  startFrom(
    standbyOf,
    [join(EXTRA_SERVERS, 'postgres-18/bin/initdb'), '/usr/lib/postgresql/18/bin/initdb'].find(existsSync),
  )

async function startFrom(
  standbyOf: LocalServer | undefined,
  initdb: string | undefined,
): Promise<LocalServer | undefined> {
  if (initdb === undefined) return undefined
  const { folder, as } = workspace('pg')
  const data = join(folder, 'data')
  const copy = join(dirname(realpathSync(initdb)), 'pg_basebackup')
  if (standbyOf) await run(copy, ['-D', data, '-d', standbyOf.url, '-R', '--checkpoint=fast', '--no-sync'], as)
  else await run(initdb, ['-D', data, '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--locale=C', '--no-sync'], as)
  // In the file, a test can override it.
  appendFileSync(join(data, 'postgresql.conf'), 'fsync = off\n')
  const port = await freePort()
  const settings = [
    'listen_addresses=127.0.0.1',
    `unix_socket_directories=${folder}`,
    'deadlock_timeout=50ms',
    'max_connections=400',
    'wal_keep_size=256MB',
    'wal_retrieve_retry_interval=100ms',
  ]
  const args = ['-D', data, '-p', String(port), ...settings.flatMap((setting) => ['-c', setting])]
  const url = `postgres://postgres@127.0.0.1:${port}/postgres`
  // SIGQUIT stops every backend at once, with no checkpoint, as a crash would.
  return launch({ program: join(dirname(initdb), 'postgres'), args, folder, as, url, ping, signal: 'SIGQUIT' })
}

/** Starts PgBouncer in transaction mode before a database, or gives `undefined` if it is not installed. */
export async function startPgBouncer(target: string, poolSize: number): Promise<LocalServer | undefined> {
  const program = findProgram('pgbouncer')
  if (program === undefined) return undefined
  const { folder, as } = workspace('pgbouncer')
  const { hostname, port, username, password, pathname } = new URL(target)
  const listen = await freePort()
  const login = `user=${username}${password && ` password=${decodeURIComponent(password)}`}`
  const config = join(folder, 'pgbouncer.ini')
  writeFileSync(
    config,
    `[databases]
pooled = host=${hostname} port=${port || 5432} dbname=${pathname.slice(1)} ${login}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${listen}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = ${poolSize}
server_round_robin = 1
`,
  )
  return launch({
    program,
    args: [config],
    folder,
    as,
    url: `postgres://${username}@127.0.0.1:${listen}/pooled`,
    ping,
    signal: 'SIGKILL',
  })
}
