import { copyOf } from './config.ts'
import type { DriverConnection } from './protocol/driver.ts'

const TIMEOUT_MS = 5000

/** The class of a connection that belongs to no pool, from the target's own copy of the driver. */
function plainClassOf(target: DriverConnection): new (options: object) => DriverConnection {
  let prototype = Object.getPrototypeOf(target)
  while (!Object.hasOwn(prototype, 'addCommand')) prototype = Object.getPrototypeOf(prototype)
  return prototype.constructor
}

/** Sends `KILL QUERY` over a connection of its own, so that a full pool cannot hold it up. */
export function killQuery(target: DriverConnection): Promise<void> {
  return new Promise((resolve, reject) => {
    const { config } = target
    if (typeof config.stream === 'object')
      return reject(new Error('A connection over a given stream cannot be opened again.'))
    const copy = Object.assign(copyOf(config), { pool: undefined })
    const side = new (plainClassOf(target))({ config: copy })
    side.on('error', reject)
    side.query({ sql: `KILL QUERY ${target.threadId}`, timeout: TIMEOUT_MS }, (error) => {
      if (error) {
        side.stream.destroy()
        return reject(error)
      }
      side.end(() => {})
      // A kill that finds the connection idle can stop its next statement. This one is there to take it.
      target.query({ sql: 'DO 0' }, () => {})
      resolve()
    })
  })
}
