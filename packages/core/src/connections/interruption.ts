import { setTimeout as sleep } from 'node:timers/promises'
import type { Connection } from '../adapter/adapter.ts'

/** How long the server has to stop a statement before its connection is destroyed instead. */
const GRACE_MS = 3000
const FIRST_REPEAT_MS = 50

/**
 * Stops the statement that `running` stands for, and resolves when no cancel request can arrive any more.
 *
 * The server ignores a request that overtakes its statement, so the request is repeated. One whose fate is unknown
 * could hit the next statement, so then the connection is destroyed. With `cancel` off, it only waits for the end.
 */
export async function interrupt(connection: Connection, running: Promise<unknown>, cancel: boolean): Promise<void> {
  const timers = new AbortController()
  const after = (ms: number): Promise<boolean> => sleep(ms, false, { signal: timers.signal }).catch(() => false)
  const ended = running.then(
    () => true,
    () => true,
  )

  async function stop(): Promise<boolean> {
    if (!cancel || connection.cancel === undefined) return ended
    for (let delay = FIRST_REPEAT_MS; !timers.signal.aborted; delay *= 2) {
      await connection.cancel()
      if (await Promise.race([ended, after(delay)])) return true
    }
    return false
  }

  const stopped = await Promise.race([stop().catch(() => false), after(GRACE_MS)])
  timers.abort()
  if (!stopped) connection.destroy()
}
