import type { LocalCluster } from './cluster.ts'
import type { ServerName } from './find.ts'
import { startMysqlCluster } from './mysql-cluster.ts'
import { startPostgres, startPostgres18 } from './postgres.ts'
import { startPostgresCluster } from './postgres-cluster.ts'

/** Starts a throwaway primary with so many replicas, or gives `undefined` if the server is not installed. */
export function startCluster(name: ServerName, replicas: number): Promise<LocalCluster | undefined> {
  if (name === 'mysql' || name === 'mariadb') return startMysqlCluster(name, replicas)
  return startPostgresCluster(name === 'pg18' ? startPostgres18 : startPostgres, replicas)
}
