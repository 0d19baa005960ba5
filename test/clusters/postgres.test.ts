import { t } from 'rowbind'
import { replicas } from 'rowbind/replicas'
import { expect, test } from 'vitest'
import { readYourWrites } from '../../bench/soak/own-writes.ts'
import { until } from '../servers/cluster.ts'
import { onCluster } from './replicated.ts'
import { observed, pool } from './rig.ts'

await onCluster('pg18', 2, ({ cluster, open, catchUp, pause }) => {
  const { primary, urlOf } = cluster

  test('a mark covers commits that are not yet flushed, and replicas get them in time', async () => {
    const db = await pool(`${urlOf(primary)}?options=-c%20synchronous_commit%3Doff`)
    expect(await db.get(t.string(), 'SHOW synchronous_commit')).toBe('off')
    const { readers } = await open()
    const { stale, byReplica } = await readYourWrites(db, readers, 50)
    expect(stale).toBe(0)
    expect(byReplica).toBeGreaterThan(45)
  })

  test('a standby reaches the mark of an idle primary whose log stands at a new page', async () => {
    const { readers, servers } = await open({ waitMs: 3000 })
    await cluster.query(primary, 'SELECT pg_switch_wal()')
    await readers.after(await readers.mark()).get('SELECT * FROM note')
    expect(servers()).toEqual([expect.stringContaining('replica')])
  })

  test('of two standbys, only the one that has caught up answers', async () => {
    const { db, readers } = await open({ waitMs: 5000 })
    await pause([cluster.replicas[0]])
    expect(await readYourWrites(db, readers, 20)).toEqual({ stale: 0, byReplica: 20 })
  })

  test('a read that a recovery conflict cancels is sent elsewhere', async () => {
    const [standby] = cluster.replicas
    await cluster.query(standby, 'ALTER SYSTEM SET max_standby_streaming_delay = 0', 'SELECT pg_reload_conf()')
    await catchUp()
    const { readers, events } = observed(replicas(await pool(urlOf(primary)), [await pool(urlOf(standby))]))
    const reading = readers.get(t.int(), 'SELECT id FROM note, pg_sleep(1) WHERE id = 2')
    const sleepers = `SELECT 1 FROM pg_stat_activity WHERE wait_event = 'PgSleep'`
    await until('the read runs', async () => (await cluster.query(standby, sleepers)).length)
    await cluster.query(primary, 'BEGIN', 'LOCK note', 'COMMIT', `SELECT pg_logical_emit_message(true, 'test', '')`)
    expect(await reading).toBe(2)
    expect(events.filter(({ sql }) => sql.includes('note'))).toMatchObject([
      { server: 'replica 0', error: { code: '40001' } },
      { server: 'primary' },
    ])
  })
})
