import { t } from 'rowbind'
import { expect, onTestFinished, test } from 'vitest'
import { until } from '../servers/cluster.ts'
import { onCluster } from './replicated.ts'

await onCluster('mariadb', 1, ({ cluster, open, catchUp, stored }) => {
  test('a replica that has logged a change, and not yet committed it, does not answer for it', async () => {
    const [replica] = cluster.replicas
    const { db, readers } = await open({ waitMs: 20 })
    const logged = async (server) => (await cluster.query(server, 'SELECT @@gtid_binlog_pos AS gtids'))[0].gtids
    await catchUp()
    // Between the two steps, it now waits for a replica of its own.
    await cluster.query(
      replica,
      'SET GLOBAL rpl_semi_sync_master_timeout = 1000, GLOBAL rpl_semi_sync_master_enabled = ON',
    )
    onTestFinished(() => catchUp().then(() => cluster.query(replica, 'SET GLOBAL rpl_semi_sync_master_enabled = OFF')))
    await db.exec('UPDATE note SET n = n + 1 WHERE id = 1')
    await until('it is logged', async () => (await logged(replica)) === (await logged(cluster.primary)))
    const view = readers.after(await readers.mark())
    expect(await view.get(t.int(), 'SELECT n FROM note WHERE id = 1')).toBe(await stored())
  })
})
