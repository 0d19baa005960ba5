import { type LocalCluster, portOf, stopAll, until } from './cluster.ts'
import type { LocalServer } from './local.ts'
import { queryPostgres } from './postgres.ts'

const query: LocalCluster['query'] = (server, ...statements) => queryPostgres(server.url, ...statements)
const value = async (server: LocalServer, sql: string): Promise<unknown> =>
  (await query(server, `SELECT ${sql} AS value`))[0]?.value
const configure = (server: LocalServer, setting: string): Promise<unknown> =>
  query(server, `ALTER SYSTEM SET ${setting}`, 'SELECT pg_reload_conf()')

/** Starts a primary with streaming standbys. `start` makes a standby of the server that it is given. */
export async function startPostgresCluster(
  start: (primary?: LocalServer) => Promise<LocalServer | undefined>,
  count: number,
): Promise<LocalCluster | undefined> {
  const primary = await start()
  if (primary === undefined) return undefined
  await query(primary, 'CREATE USER app IN ROLE pg_read_all_stats', 'GRANT ALL ON SCHEMA public TO app')
  const replicas = (await Promise.all(Array.from({ length: count }, () => start(primary)))) as LocalServer[]
  return {
    primary,
    replicas,
    query,
    urlOf: ({ url }) => Object.assign(new URL(url), { username: 'app' }).href,
    async replay(replica, on) {
      await value(replica, on ? 'pg_wal_replay_resume()' : 'pg_wal_replay_pause()')
      if (!on) await until('replay pauses', () => value(replica, `pg_get_wal_replay_pause_state() = 'paused'`))
    },
    async catchUp(replica, source) {
      const lsn = await value(source, `pg_logical_emit_message(true, 'test', '')`)
      await until('the standby catches up', () => value(replica, `pg_last_wal_replay_lsn() >= '${lsn}'`))
    },
    async makeSynchronous() {
      await configure(primary, `synchronous_standby_names = '*'`)
      await until('a standby is synchronous', () =>
        value(primary, `EXISTS (SELECT FROM pg_stat_replication WHERE sync_state = 'sync')`),
      )
    },
    async demote() {
      await configure(primary, 'default_transaction_read_only = on')
      await until('the setting holds', () => value(primary, `current_setting('transaction_read_only') = 'on'`))
      const since = await value(primary, `(now() + interval '100 ms')::text`)
      const older = `SELECT FROM pg_stat_activity WHERE usename = 'app' AND xact_start < '${since}'`
      await until('the last writers end', () => value(primary, `now() > '${since}' AND NOT EXISTS (${older})`))
    },
    promote: (replica) => value(replica, 'pg_promote()'),
    follow: (replica, source) =>
      configure(replica, `primary_conninfo = 'host=127.0.0.1 port=${portOf(source)} user=postgres'`),
    stop: () => stopAll([primary, ...replicas]),
  }
}
