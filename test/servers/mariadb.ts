import { join } from 'node:path'
import mysql from 'mysql2/promise'
import { findProgram, freePort, launch, run, workspace } from './local.ts'

/** Runs statements through the plain driver, and gives the rows of the last. */
export async function queryMysql(url, ...statements) {
  const connection = await mysql.createConnection(url)
  connection.on('error', () => {})
  try {
    let rows: unknown = []
    for (const sql of statements) [rows] = await connection.query(sql)
    return rows
  } finally {
    connection.destroy()
  }
}

/** Starts a throwaway MariaDB, or gives `undefined` if none is installed. */
export async function startMariadb() {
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
  const ping = (url) => queryMysql(url, 'SELECT 1')
  return launch({ program, args, folder, as, url: `mysql://root@127.0.0.1:${port}/mysql`, ping, signal: 'SIGKILL' })
}
