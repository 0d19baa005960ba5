import { RowbindError, t } from 'rowbind'
import { replicas } from 'rowbind/replicas'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { until } from '../servers/cluster.ts'
import { isWanted, reportMissing } from '../servers/find.ts'
import { isReady, startGalera } from '../servers/galera.ts'
import { queryMysql } from '../servers/mariadb.ts'
import { appUrlOf, queryApp } from '../servers/mysql-cluster.ts'
import { range, refused } from '../support/suite.ts'
import { load, observed, pool, proxied } from './rig.ts'

const galera = isWanted('mariadb') ? await startGalera() : undefined
if (galera !== undefined) describe('Galera', () => defineTests(galera))
else if (isWanted('mariadb')) reportMissing('Galera', 'Install it with .ci/run')

function defineTests({ nodes, stop }) {
  const READ = 'SELECT n FROM note'
  const BUMP = 'UPDATE note SET n = n + 1'
  const open = () => Promise.all(nodes.map((node) => pool(appUrlOf(node))))
  const stored = async (node) => (await queryApp(node, 'SET wsrep_sync_wait = 1', READ))[0].n

  afterAll(stop)
  beforeAll(async () => {
    await queryApp(nodes[0], 'CREATE TABLE note (id INT PRIMARY KEY, n INT)', 'INSERT INTO note VALUES (1, 0)')
    await Promise.all(nodes.map(stored))
  })

  test('retry runs a transaction again after a conflict between nodes', async () => {
    const dbs = await open()
    let runs = 0
    async function bump(tx) {
      runs++
      await tx.exec('UPDATE note SET n = ?', [(await tx.get(t.int(), `${READ} FOR UPDATE`)) + 1])
    }
    await Promise.all(
      dbs.map(async (db) => {
        for (const _ of range(30)) await db.transaction(bump, { retry: 100 })
      }),
    )
    expect(await stored(nodes[0])).toBe(90)
    expect(runs).toBeGreaterThan(90)
  })

  test('a mark is refused, and so is a write, though every node would take it', async () => {
    const [db, ...list] = await open()
    const readers = replicas(db, list)
    await refused(readers.mark(), RowbindError, 'wsrep_sync_wait')
    await refused(readers.select(BUMP), RowbindError, 'READ ONLY')
  })

  test('a node that is not ready is left out by readers and by pools, until it is back', async () => {
    const [db, ...list] = await open()
    const node = nodes[2]
    const { proxy, db: writer } = await proxied(appUrlOf(node))
    const { readers, servers } = observed(replicas(db, list))
    const isolate = (on) => queryMysql(node.url, `SET GLOBAL wsrep_provider_options = 'gmcast.isolate=${on}'`)
    const stop = load(() => readers.get(READ), 4)
    await until('the node serves', () => servers().includes('replica 1'))
    await isolate(1)
    await until('the node is not ready', async () => !(await isReady(node)))
    servers()
    for (const _ of range(20)) await readers.get(READ)
    expect(new Set(servers())).toEqual(new Set(['replica 0']))

    proxy.target = new URL(nodes[0].url)
    const before = (await queryApp(nodes[0], READ))[0].n
    await writer.transaction((tx) => tx.exec(BUMP), { failoverMs: 30_000, retry: 5 })
    await isolate(0)
    await until('the node serves again', () => servers().includes('replica 1'))
    await stop()
    expect(await stored(node)).toBe(before + 1)
  })
}
