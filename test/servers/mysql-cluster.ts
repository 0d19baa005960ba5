import { type LocalCluster, portOf, stopAll, until } from './cluster.ts'
import type { LocalServer } from './local.ts'
import { queryMysql, startMariadb, startMysql } from './mariadb.ts'

/** What MySQL and MariaDB spell differently. */
const MYSQL = {
  start: startMysql,
  options: ['--gtid-mode=ON', '--enforce-gtid-consistency', '--plugin-load-add=semisync_source.so;semisync_replica.so'],
  follow: (port: string) => `CHANGE REPLICATION SOURCE TO SOURCE_HOST = '127.0.0.1', SOURCE_PORT = ${port},
    SOURCE_USER = 'root', SOURCE_AUTO_POSITION = 1, GET_SOURCE_PUBLIC_KEY = 1`,
  readOnly: 'super_read_only',
  semisync: { source: 'rpl_semi_sync_source', replica: 'rpl_semi_sync_replica' },
  position: '@@global.gtid_executed',
  received: 'Retrieved_Gtid_Set',
  wait: 'WAIT_FOR_EXECUTED_GTID_SET',
}

const MARIADB = {
  start: startMariadb,
  options: ['--log-slave-updates', '--rpl-semi-sync-master-wait-point=AFTER_SYNC'],
  follow: (port: string) => `CHANGE MASTER TO MASTER_HOST = '127.0.0.1', MASTER_PORT = ${port},
    MASTER_USER = 'root', MASTER_USE_GTID = slave_pos`,
  readOnly: 'read_only',
  semisync: { source: 'rpl_semi_sync_master', replica: 'rpl_semi_sync_slave' },
  position: '@@global.gtid_binlog_pos',
  received: 'Gtid_IO_Pos',
  wait: 'MASTER_GTID_WAIT',
}

export const CREATE_APP = ['CREATE DATABASE app', 'CREATE USER app', 'GRANT ALL ON app.* TO app']

export const appUrlOf = ({ url }: LocalServer): string =>
  Object.assign(new URL(url), { username: 'app', pathname: '/app' }).href

export const queryApp: LocalCluster['query'] = (server, ...statements) =>
  queryMysql(server.url, 'USE app', ...statements)

/** Starts a primary with replicas that follow it by GTID. */
export async function startMysqlCluster(name: 'mysql' | 'mariadb', count: number): Promise<LocalCluster | undefined> {
  const { start, options, readOnly, semisync, position, received, wait, ...flavour } =
    name === 'mysql' ? MYSQL : MARIADB
  const logs = ['--log-bin=binlog', '--relay-log=relay', '--sync-binlog=0', '--log-bin-trust-function-creators']
  const [primary, ...replicas] = (await Promise.all(
    Array.from({ length: count + 1 }, (_, index) => start([...logs, ...options, `--server-id=${index + 1}`])),
  )) as LocalServer[]
  if (primary === undefined) return undefined

  const follow: LocalCluster['follow'] = (replica, source) =>
    queryMysql(
      replica.url,
      'STOP REPLICA',
      `SET GLOBAL ${readOnly} = ON, GLOBAL ${semisync.replica}_enabled = ON`,
      flavour.follow(portOf(source)),
      'START REPLICA',
    )
  async function reach(replica: LocalServer, gtids: unknown): Promise<void> {
    const [row] = await queryMysql(replica.url, `SELECT ${wait}('${gtids}', 30) AS late`)
    if (Number(row?.late) !== 0) throw new Error(`A replica did not reach ${gtids}.`)
  }
  const catchUp: LocalCluster['catchUp'] = async (replica, source) =>
    reach(replica, (await queryMysql(source.url, `SELECT ${position} AS gtids`))[0]?.gtids)

  await queryMysql(primary.url, ...CREATE_APP)
  await Promise.all(replicas.map((replica) => follow(replica, primary).then(() => catchUp(replica, primary))))
  return {
    primary,
    replicas,
    follow,
    catchUp,
    query: queryApp,
    urlOf: appUrlOf,
    replay: (replica, on) => queryMysql(replica.url, `${on ? 'START' : 'STOP'} REPLICA SQL_THREAD`),
    async makeSynchronous() {
      const { source } = semisync
      await queryMysql(primary.url, `SET GLOBAL ${source}_timeout = 3600000, GLOBAL ${source}_enabled = ON`)
      await until('a replica is synchronous', async () => {
        const [row] = await queryMysql(primary.url, `SHOW GLOBAL STATUS LIKE '${source}_clients'`)
        return Number(row?.Value) > 0
      })
    },
    demote: () => queryMysql(primary.url, `SET GLOBAL ${readOnly} = ON`),
    async promote(replica) {
      const [status] = await queryMysql(replica.url, 'STOP REPLICA IO_THREAD', 'SHOW REPLICA STATUS')
      await reach(replica, status?.[received])
      await queryMysql(replica.url, 'STOP REPLICA', 'RESET REPLICA ALL', 'SET GLOBAL read_only = OFF')
    },
    stop: () => stopAll([primary, ...replicas]),
  }
}
