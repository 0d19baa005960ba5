import { existsSync } from 'node:fs'
import { join } from 'node:path'
import mysql from 'mysql2/promise'
import { EXTRA_SERVERS, findProgram, freePort, type LocalServer, launch, run, workspace } from './local.ts'

/** Runs statements through the plain driver, and gives the rows of the last. */
export async function queryMysql(url: string, ...statements: string[]): Promise<Record<string, unknown>[]> {
  const connection = await mysql.createConnection(url)
  connection.on('error', () => {})
  try {
    let rows: unknown = []
    for (const sql of statements) [rows] = await connection.query(sql)
    return rows as Record<string, unknown>[]
  } finally {
    connection.destroy()
  }
}

/** Has the server end every session, as an administrator would. */
export async function endMysqlSessions(url: string): Promise<void> {
  const others = `SELECT id FROM information_schema.processlist WHERE user = 'root' AND id <> CONNECTION_ID()`
  for (const { id } of await queryMysql(url, others)) {
    // It may have ended by itself since it was listed.
    await queryMysql(url, `KILL ${id}`).catch((error: { code?: string }) => {
      if (error.code !== 'ER_NO_SUCH_THREAD') throw error
    })
  }
}

const ping = (url: string): Promise<unknown> => queryMysql(url, 'SELECT 1')

/** What both servers are started with. */
async function listening(folder: string): Promise<{ url: string; args: string[] }> {
  const port = await freePort()
  const args = [
    `--port=${port}`,
    '--bind-address=127.0.0.1',
    `--socket=${join(folder, 'socket')}`,
    `--tmpdir=${folder}`,
    '--character-set-server=utf8mb4',
    '--max-connections=400',
    // A commit still reaches the operating system, and so survives the death of the process.
    '--innodb-flush-log-at-trx-commit=2',
  ]
  return { url: `mysql://root@127.0.0.1:${port}/mysql`, args }
}

/** Starts a throwaway MariaDB, or gives `undefined` if none is installed. */
export async function startMariadb(options: readonly string[] = []): Promise<LocalServer | undefined> {
  const program = findProgram('mariadbd')
  const install = findProgram('mariadb-install-db')
  if (program === undefined || install === undefined) return undefined
  const { folder, as } = workspace('mariadb')
  const common = ['--no-defaults', `--datadir=${join(folder, 'data')}`, '--innodb-log-file-size=16M']
  await run(
    install,
    [...common, `--tmpdir=${folder}`, '--auth-root-authentication-method=normal', '--skip-test-db'],
    as,
  )
  const { url, args } = await listening(folder)
  return launch({
    program,
    args: [...common, ...args, '--debug-no-sync', ...options],
    folder,
    as,
    url,
    ping,
    signal: 'SIGKILL',
  })
}

/** One of MySQL's own programs. MariaDB installs links under the same names, which do not count. */
export async function findMysqlProgram(name: string): Promise<string | undefined> {
  const program = [join(EXTRA_SERVERS, 'mysql/bin', name)].find(existsSync) ?? findProgram(name)
  return program === undefined || /MariaDB/.test((await run(program, ['--version'])).stdout) ? undefined : program
}

/** Starts a throwaway MySQL, or gives `undefined` if none is installed. */
export async function startMysql(options: readonly string[] = []): Promise<LocalServer | undefined> {
  const program = await findMysqlProgram('mysqld')
  if (program === undefined) return undefined
  const { folder, as } = workspace('mysql')
  const common = [
    '--no-defaults',
    `--datadir=${join(folder, 'data')}`,
    '--innodb-redo-log-capacity=64M',
    '--innodb-doublewrite=OFF',
    '--innodb-flush-method=nosync',
    '--skip-log-bin',
  ]
  await run(program, [...common, '--initialize-insecure'], as)
  const { url, args } = await listening(folder)
  // Each DDL statement waits for the log. With threads of their own for that, the waiting is done by spinning.
  const quiet = ['--mysqlx=OFF', '--innodb-log-writer-threads=OFF', '--secure-file-priv=NULL']
  return launch({ program, args: [...common, ...args, ...quiet, ...options], folder, as, url, ping, signal: 'SIGKILL' })
}
