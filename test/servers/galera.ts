import { existsSync } from 'node:fs'
import { stopAll, until } from './cluster.ts'
import { freePort, type LocalServer } from './local.ts'
import { queryMysql, startMariadb } from './mariadb.ts'
import { CREATE_APP } from './mysql-cluster.ts'

const PROVIDER = '/usr/lib/galera/libgalera_smm.so'

export async function isReady({ url }: LocalServer): Promise<boolean> {
  const [row] = await queryMysql(url, `SHOW GLOBAL STATUS LIKE 'wsrep_ready'`)
  return row?.Value === 'ON'
}

/** Starts three Galera nodes, or gives `undefined` if Galera is not installed. All their ports are on loopback. */
export async function startGalera(): Promise<{ nodes: LocalServer[]; stop(): Promise<unknown> } | undefined> {
  if (!existsSync(PROVIDER)) return undefined
  const nodes: LocalServer[] = []
  try {
    return (await join(nodes)) ? { nodes, stop: () => stopAll(nodes) } : undefined
  } catch (error) {
    await stopAll(nodes)
    throw error
  }
}

async function join(nodes: LocalServer[]): Promise<boolean> {
  const peers: string[] = []
  while (nodes.length < 3) {
    const [group, transfer] = [`127.0.0.1:${await freePort()}`, `127.0.0.1:${await freePort()}`]
    const provider = [
      `gmcast.listen_addr=tcp://${group}`,
      `ist.recv_addr=${transfer}`,
      `ist.recv_bind=${transfer}`,
      'gcache.size=16M',
    ]
    const node = await startMariadb([
      '--wsrep-on',
      '--binlog-format=ROW',
      `--wsrep-provider=${PROVIDER}`,
      `--wsrep-provider-options=${provider.join(';')}`,
      `--wsrep-cluster-address=gcomm://${peers.join()}`,
      `--wsrep-node-address=${group}`,
      '--wsrep-sst-method=rsync',
      `--wsrep-sst-receive-address=127.0.0.1:${await freePort()}`,
    ])
    if (node === undefined) return false
    nodes.push(node)
    peers.push(group)
    await until('the node is ready', () => isReady(node))
  }
  await queryMysql((nodes[0] as LocalServer).url, ...CREATE_APP)
  for (const { url } of nodes) await queryMysql(url, 'SET wsrep_sync_wait = 15', 'SELECT COUNT(*) FROM mysql.db')
  return true
}
