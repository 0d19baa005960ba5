import type { Driver } from '../seam/driver.ts'
import { listOf } from '../seam/server-connection.ts'
import type { Field } from './answers.ts'

/** Tells one server from another, and from itself before a restart: `UUID_SHORT()` holds the time of its start. */
export const SERVER_NAME = `CONCAT_WS('/', @@hostname, @@port, @@server_id, @@datadir, UUID_SHORT() >> 24)`

const TIMEOUT_MS = 5000
/** A load balancer may lead each new connection to another server. */
const MAX_TRIES = 16

/** Sends `KILL QUERY` over a connection of its own, and only to the server of that name. Elsewhere the id is another's. */
export async function killQuery<Link extends object>(
  driver: Driver<unknown, Link, Field>,
  target: Link,
  server: string | undefined,
): Promise<void> {
  const id = Number(driver.processId?.(target))
  for (let tries = 0; tries < MAX_TRIES && server !== undefined && driver.twin !== undefined; tries++) {
    const { link, close } = driver.twin(target)
    const timer = setTimeout(() => driver.destroy?.(link), TIMEOUT_MS).unref()
    try {
      const [named] = listOf(await driver.run(link, { sql: `SELECT ${SERVER_NAME}`, args: undefined }))
      if (String([...(named?.rows ?? [])][0]?.[0]) !== server) continue
      await driver.run(link, { sql: `KILL QUERY ${id}`, args: undefined })
      return
    } finally {
      clearTimeout(timer)
      close()
    }
  }
  throw new Error('No second connection reached the server that runs the statement.')
}
