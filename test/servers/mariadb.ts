import { join } from 'node:path'
import mysql from 'mysql2/promise'
import { findProgram, freePort, type LocalServer, launch, run, workspace } from './local.ts'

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

/** Starts a throwaway MariaDB, or gives `undefined` if none is installed. */
export async function startMariadb(): Promise<LocalServer | undefined> {
  const program = findProgram('mariadbd')
  const install = findProgram('mariadb-install-db')
  if (program === undefined || install === undefined) return undefined
  const { folder, as } = workspace('mariadb')
  const common = ['--no-defaults', `--datadir=${join(folder, 'data')}`, '--innodb-log-file-size=16M']
  await run(install, [...common, '--auth-root-authentication-method=normal', '--skip-test-db'], as)
  const port = await freePort()
  const args = [
    ...common,
    `--port=${port}`,
    '--bind-address=127.0.0.1',
    `--socket=${join(folder, 'socket')}`,
    `--tmpdir=${folder}`,
    '--character-set-server=utf8mb4',
    // A commit still reaches the operating system, and so survives the death of the process.
    '--innodb-flush-log-at-trx-commit=2',
    '--debug-no-sync',
  ]
  const ping = (url: string): Promise<unknown> => queryMysql(url, 'SELECT 1')
  return launch({ program, args, folder, as, url: `mysql://root@127.0.0.1:${port}/mysql`, ping, signal: 'SIGKILL' })
}
