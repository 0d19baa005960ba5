import { existsSync, realpathSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { BoundedCache } from '@rowbind/core/internal'
import { classify } from './errors.ts'
import type { Session } from './session.ts'

const LONGEST_PAUSE_MS = 20

/** How many of rowbind's calls, transactions and streams are using a file. */
interface Users {
  count: number
}

const files = new BoundedCache<Users>(1000, 1 << 20)

function usersOf(session: Session): Users {
  const given = (session.state !== 'closed' && session.driver.file?.(session.link)) || ''
  const file = existsSync(given) ? realpathSync(given) : given
  const users = files.get(file) ?? { count: 0 }
  if (file !== '' && files.get(file) === undefined) files.add(file, users)
  return users
}

const isBusy = (error: unknown): boolean => classify(error).code === 'SQLITE_BUSY'

/**
 * SQLite waits for a lock by blocking the thread. If another handle in this process holds that lock, it could then never
 * give it up. So while one may, the waiting is done here, for as long as the handle's own timeout allows.
 */
export class Turns {
  /** Set while waiting: ends the wait. */
  giveUp: (() => Promise<void>) | undefined
  readonly #session: Session
  readonly #users: Users
  #holds = 0

  constructor(session: Session) {
    this.#session = session
    this.#users = usersOf(session)
  }

  /** Whether another handle is using the file. */
  get contended(): boolean {
    return this.#users.count > this.#holds
  }

  hold(): void {
    this.#holds++
    this.#users.count++
  }

  release(): void {
    this.#holds--
    this.#users.count--
  }

  /** Runs what can be tried again after `SQLITE_BUSY`. Without `patient`, that error is final. */
  take<T>(work: () => T, patient: boolean): T | Promise<T> {
    const limit = this.#session.all<{ timeout: number }>('PRAGMA busy_timeout')[0]?.timeout ?? 0
    try {
      return this.#withoutBlocking(work, limit)
    } catch (error) {
      if (!isBusy(error) || !patient || limit === 0) throw error
      return this.#wait(work, limit, error)
    }
  }

  async #wait<T>(work: () => T, limit: number, first: unknown): Promise<T> {
    let deadline = performance.now() + limit
    this.giveUp = async () => {
      deadline = 0
    }
    try {
      for (let pause = 1; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
        await sleep(pause)
        if (performance.now() > deadline) throw first
        try {
          return this.#withoutBlocking(work, limit)
        } catch (error) {
          if (!isBusy(error)) throw error
        }
      }
    } finally {
      this.giveUp = undefined
    }
  }

  #withoutBlocking<T>(work: () => T, limit: number): T {
    this.#session.all('PRAGMA busy_timeout = 0')
    try {
      return work()
    } finally {
      if (this.#session.state !== 'closed') this.#session.all(`PRAGMA busy_timeout = ${limit}`)
    }
  }
}
