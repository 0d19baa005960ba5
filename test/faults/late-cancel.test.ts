// A time-out that lands during a commit, or that could reach another server's session.
import { QueryError, t } from 'rowbind'
import { describe, expect, onTestFinished, test } from 'vitest'
import { queryMysql } from '../servers/mariadb.ts'
import { queryPostgres } from '../servers/postgres.ts'
import { startRelay } from '../servers/relay.ts'
import { mysqlWith, postgresWith } from '../support/engines.ts'
import { failure, range, refused } from '../support/suite.ts'
import { ownServer } from './own-server.ts'
import { eventually } from './rig.ts'

const postgres = await ownServer('pg15')
const mariadbs = await Promise.all([ownServer('mariadb'), ownServer('mariadb')])

const ADD = 'INSERT INTO num VALUES (:n)'
const WRITES = {
  'a text': (db, n, options) => db.exec(`INSERT INTO num VALUES (${n});`, undefined, options),
  'a statement': (db, n, options) => db.exec(ADD, { n }, options),
  'a batch': (db, n, options) => db.namedExec(ADD, [{ n }], options),
  'a transaction': (db, n, options) => db.transaction((tx) => tx.exec(ADD, { n }), options),
}

describe.runIf(postgres).each(['auto', 'driver'])('PostgreSQL on the route %s', (route) => {
  const direct = (...statements) => queryPostgres(postgres.url, ...statements)
  async function configure(settings) {
    const changes = Object.entries(settings).map(([name, value]) => `ALTER SYSTEM SET ${name} = '${value}'`)
    await direct(
      'SET synchronous_commit = local',
      'DROP TABLE IF EXISTS num',
      'CREATE TABLE num (n INT)',
      ...changes,
      'SELECT pg_reload_conf()',
    )
    for (const [name, value] of Object.entries(settings))
      await eventually(async () => expect(await direct(`SHOW ${name}`)).toEqual([{ [name]: value }]))
  }

  test.each(['timeoutMs', 'query_timeout'])('%s during a slow commit that is logged', async (limit) => {
    await configure({ synchronous_standby_names: '' })
    // A deferred trigger would run before the commit. Only the delay is inside it, and it needs fsync to be on.
    const options = '-c commit_delay=100000 -c commit_siblings=0 -c log_min_duration_statement=20'
    const config = { options, ...(limit === 'query_timeout' && { query_timeout: 50 }) }
    await using db = postgresWith('pg15', { config, route }).pool(postgres.url)
    await configure({ fsync: 'on' })
    const reports = []
    for (const [n, write] of Object.values(WRITES).entries()) {
      await db.ping()
      const writing = write(db, n, limit === 'timeoutMs' ? { timeoutMs: 50 } : undefined)
      reports.push(
        await writing.then(
          () => 'written',
          ({ outcome }) => (outcome === 'unknown' ? outcome : 'not written'),
        ),
      )
    }
    await direct('SELECT pg_sleep(0.2)')
    const stored = (await direct('SELECT n FROM num')).map(({ n }) => n)
    const truth = reports.map((report, n) =>
      report === 'unknown' ? report : stored.includes(n) ? 'written' : 'not written',
    )
    expect([reports, stored.length > 0]).toEqual([truth, true])
  })

  test('a wait for a synchronous standby that is cut short is unknown', async () => {
    await configure({ synchronous_standby_names: 'absent' })
    await using db = postgresWith('pg15', { route }).pool(postgres.url)
    await db.ping()
    for (const form of ['a text', 'a statement', 'a batch'])
      expect([form, (await failure(WRITES[form](db, 1, { timeoutMs: 300 }))).outcome]).toEqual([form, 'unknown'])
    await using timed = postgresWith('pg15', { route, config: { query_timeout: 300 } }).pool(postgres.url)
    expect((await failure(WRITES['a transaction'](timed, 1))).outcome).toBe('unknown')
  })
})

describe.runIf(mariadbs.every(Boolean)).each(['auto', 'driver'])(
  'MariaDB behind a load balancer, on the route %s',
  (route) => {
    test('a time-out stops its own statement, and not the one with the same id on the other server', async () => {
      const engine = mysqlWith('mariadb', { route })
      const idOn = async ({ url }) => (await queryMysql(url, 'SELECT CONNECTION_ID() AS id'))[0].id
      const ids = await Promise.all(mariadbs.map(idOn))
      for (const [at, server] of mariadbs.entries())
        for (const _ of range(Math.max(...ids) - ids[at])) await idOn(server)
      const balancer = await startRelay(mariadbs.map(({ url }) => url))
      onTestFinished(balancer.stop)
      await using ours = await engine.single(balancer.url)
      await using theirs = await engine.single(mariadbs[1].url)
      const [mine, other] = await Promise.all([ours, theirs].map((db) => db.get(t.int(), 'SELECT CONNECTION_ID()')))
      expect(mine).toBe(other)
      const napping = theirs.get(t.int(), 'SELECT SLEEP(1)')
      await refused(ours.get('SELECT SLEEP(30)', [], { timeoutMs: 100 }), QueryError, 'timeoutMs')
      expect([await napping, await ours.get(t.int(), 'SELECT 1')]).toEqual([0, 1])
    })
  },
)
