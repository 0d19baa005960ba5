import { EventEmitter } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { type Conn, type DB, t } from 'rowbind'
import * as mysql from 'rowbind/mysql2'
import * as pg from 'rowbind/pg'
import type { LocalServer } from '../../test/servers/local.ts'
import { endMysqlSessions, queryMysql } from '../../test/servers/mariadb.ts'
import { endPostgresSessions, queryPostgres } from '../../test/servers/postgres.ts'
import { type Cut, FaultProxy } from '../../test/servers/proxy.ts'
import type { Target } from './target.ts'

const POOL_SIZE = 16
const CACHED_STATEMENTS = 100
const PATIENCE_MS = 10_000

const POSTGRES = {
  connect: (url: string): Promise<DB> => pg.connect({ connectionString: url, max: POOL_SIZE }, { pipeline: true }),
  query: queryPostgres,
  endSessions: endPostgresSessions,
  transactions: `SELECT COUNT(*) AS n FROM pg_stat_activity WHERE state LIKE 'idle in transaction%'`,
  statements: 'SELECT COUNT(*) FROM pg_prepared_statements',
}

// Each count of statements leaves out its own.
const MARIADB = {
  connect: (url: string): Promise<DB> => mysql.connect({ uri: url, connectionLimit: POOL_SIZE }, { pipeline: true }),
  query: queryMysql,
  endSessions: endMysqlSessions,
  transactions: 'SELECT COUNT(*) AS n FROM information_schema.innodb_trx',
  statements: `SELECT CAST(SUM(IF(variable_name = 'COM_STMT_PREPARE', 1, -1) * variable_value) - 1 AS SIGNED)
    FROM information_schema.session_status WHERE variable_name IN ('COM_STMT_PREPARE', 'COM_STMT_CLOSE')`,
}

const MYSQL = {
  ...MARIADB,
  statements: `SELECT COUNT(*) - 1 FROM performance_schema.prepared_statements_instances
    WHERE owner_thread_id = PS_CURRENT_THREAD_ID()`,
}

const ENGINES = { pg15: POSTGRES, pg18: POSTGRES, mariadb: MARIADB, mysql: MYSQL }

/** The listeners on a driver's connection, on its protocol layer and on its socket. */
function listenersOn(raw: unknown): number {
  if (!(raw instanceof EventEmitter)) return 0
  const { connection, stream } = raw as { connection?: unknown; stream?: unknown }
  const own = raw.eventNames().reduce((sum, name) => sum + raw.listenerCount(name), 0)
  return own + listenersOn(connection ?? stream)
}

/** Takes every connection of the pool at once, which fails if one has leaked, and gives the highest of a measure. */
async function highest(db: DB, measure: (conn: Conn) => number | Promise<number>): Promise<number> {
  const conns = await Promise.all(Array.from({ length: POOL_SIZE }, () => db.conn({ timeoutMs: PATIENCE_MS })))
  const measures = await Promise.all(conns.map(measure))
  await Promise.all(conns.map((conn) => conn.release()))
  return Math.max(...measures)
}

/** Waits for a count to fall to zero, as a server and a socket take a moment to close things. */
async function remaining(count: () => number | Promise<number>): Promise<number> {
  for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(200)) {
    const left = await count()
    if (left === 0 || Date.now() > deadline) return left
  }
}

/** A pool that reaches a server through a proxy. The server must be the soak's own, as it gets killed. */
export async function serverTarget(name: keyof typeof ENGINES, server: LocalServer): Promise<Target> {
  const engine = ENGINES[name]
  const proxy = await FaultProxy.start(server.url)
  const db = await engine.connect(proxy.url)
  const listeners = (): Promise<number> => highest(db, (conn) => listenersOn(conn.raw))
  const listenersBefore = await listeners()
  const query = (sql: string): Promise<Record<string, unknown>[]> => engine.query(server.url, sql)
  // If the workers have all stopped, no such message comes.
  const lose = (part: 'request' | 'answer', text: string, how: Cut): Promise<void> =>
    Promise.race([proxy.lose(part, text).then((link) => link.cut(how)), sleep(1000)])

  async function openTransactions(): Promise<number> {
    // This lets the server hear of the connections that were closed in a black hole.
    proxy.countOpen()
    return Number((await query(engine.transactions))[0]?.n)
  }

  async function finish(): Promise<string[]> {
    const excess = {
      'listeners on a connection': (await listeners()) - listenersBefore,
      'prepared statements on a connection':
        (await highest(db.with({ prepare: false }), (conn) => conn.get(t.int(), engine.statements))) -
        CACHED_STATEMENTS,
      'open transactions': await remaining(openTransactions),
      'connections after close()': await db.close().then(() => remaining(() => proxy.countOpen())),
    }
    await proxy.stop()
    return Object.entries(excess).flatMap(([what, count]) => (count <= 0 ? [] : [`Leaked ${what}: ${count}.`]))
  }

  return {
    handle: () => db,
    isolations: [undefined, 'read committed', 'serializable'],
    faults: {
      blackHole: () => lose('request', 'SAVEPOINT', 'blackHole'),
      lostCommit: () => lose('request', 'COMMIT', 'reset'),
      lostAnswer: () => lose('answer', 'COMMIT', 'close'),
      reset: async () => proxy.cut('reset'),
      close: async () => proxy.cut('close'),
      endSessions: () => engine.endSessions(server.url),
      restart: () => server.kill().then(server.start),
      silentCommit: () => lose('answer', 'COMMIT', 'blackHole'),
    },
    query,
    finish,
  }
}
