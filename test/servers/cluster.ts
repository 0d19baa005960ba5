import { setTimeout as sleep } from 'node:timers/promises'
import type { LocalServer } from './local.ts'

/** A primary and its replicas, started here on loopback. Every step takes a server of this cluster. */
export interface LocalCluster {
  readonly primary: LocalServer
  readonly replicas: readonly LocalServer[]
  /** The URL of a server for a user who is no administrator. */
  urlOf(server: LocalServer): string
  /** Runs statements as that server's administrator, in the user's database, through the plain driver. */
  query(server: LocalServer, ...statements: string[]): Promise<Record<string, unknown>[]>
  /** Stops a replica from applying changes, or lets it go on. */
  replay(replica: LocalServer, on: boolean): Promise<unknown>
  /** Waits until a replica has applied all that a server has committed. */
  catchUp(replica: LocalServer, source: LocalServer): Promise<unknown>
  /** Makes the primary's commits wait until a replica has received them. */
  makeSynchronous(): Promise<unknown>
  /** Makes the primary refuse writes. It keeps its connections. */
  demote(): Promise<unknown>
  /** Has a replica apply all that it has received, and take writes. */
  promote(replica: LocalServer): Promise<unknown>
  /** Has a replica follow another primary. */
  follow(replica: LocalServer, source: LocalServer): Promise<unknown>
  stop(): Promise<unknown>
}

export async function until(what: string, holds: () => unknown): Promise<void> {
  for (const deadline = Date.now() + 30_000; !(await holds()); await sleep(20))
    if (Date.now() > deadline) throw new Error(`Waited in vain until ${what}.`)
}

export const stopAll = (servers: readonly LocalServer[]): Promise<unknown> =>
  Promise.all(servers.map((server) => server.stop()))

export const portOf = ({ url }: LocalServer): string => new URL(url).port
