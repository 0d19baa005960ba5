import { startContainer } from './containers.ts'
import { queryMysql, startMariadb, startMysql } from './mariadb.ts'
import { startPostgres, startPostgres18 } from './postgres.ts'

/** The servers that the tests run on. `engine` is the name of the dialect. */
export const SERVERS = {
  pg15: {
    engine: 'pg',
    title: 'PostgreSQL 15',
    variable: 'ROWBIND_PG_URL',
    image: 'postgres:15',
    start: startPostgres,
  },
  pg18: {
    engine: 'pg',
    title: 'PostgreSQL 18',
    variable: 'ROWBIND_PG18_URL',
    image: 'postgres:18',
    start: startPostgres18,
  },
  mariadb: {
    engine: 'mysql',
    title: 'MariaDB',
    variable: 'ROWBIND_MARIADB_URL',
    image: 'mariadb:10.11',
    start: startMariadb,
  },
  mysql: { engine: 'mysql', title: 'MySQL', variable: 'ROWBIND_MYSQL_URL', image: 'mysql:9', start: startMysql },
} as const

export type ServerName = keyof typeof SERVERS
export const SERVER_NAMES = Object.keys(SERVERS) as ServerName[]
/** The engines that need no server. */
export const IN_PROCESS = ['sqlite', 'pglite']

/** Whether `ROWBIND_ENGINES`, a list such as `sqlite,pg18`, asks for a server. Without it, all are wanted. */
export function isWanted(server: string): boolean {
  const known = [...IN_PROCESS, ...SERVER_NAMES]
  const wanted = process.env.ROWBIND_ENGINES ? process.env.ROWBIND_ENGINES.split(',') : known
  const unknown = wanted.find((name) => !known.includes(name))
  if (unknown !== undefined) throw new Error(`ROWBIND_ENGINES names '${unknown}'. Choose from ${known.join(', ')}.`)
  return wanted.includes(server)
}

/** Reports that some tests cannot run: as a failure under CI=true, and otherwise as a loud notice. */
export function reportMissing(what: string, fix: string): void {
  const message = `${what} is missing, so its tests DID NOT RUN. ${fix}.`
  if (process.env.CI === 'true') throw new Error(message)
  process.stderr.write(`\n${'!'.repeat(100)}\n${message}\n${'!'.repeat(100)}\n\n`)
}

/** The URL that the environment gives. A MariaDB in `ROWBIND_MYSQL_URL` counts as MariaDB, and never as MySQL. */
async function givenUrl(name: ServerName): Promise<string | undefined> {
  const own = process.env[SERVERS[name].variable] || undefined
  const either = process.env.ROWBIND_MYSQL_URL
  if (SERVERS[name].engine === 'pg' || !either || (name === 'mariadb' && own)) return own
  const [row] = await queryMysql(either, 'SELECT VERSION() AS version')
  return /MariaDB/.test(String(row?.version)) === (name === 'mariadb') ? either : undefined
}

/** A server from a URL in the environment, else from installed binaries, else in a container. */
export async function findServer(name: ServerName): Promise<{ url: string; stop(): Promise<unknown> } | undefined> {
  const { title, variable, image, start } = SERVERS[name]
  const url = await givenUrl(name)
  const server = url ? { url, stop: async () => {} } : ((await start()) ?? (await startContainer(image)))
  if (server === undefined) reportMissing(title, `Set ${variable}, install it with .ci/run, or start Docker`)
  return server
}
