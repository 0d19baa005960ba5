import { realpathSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { BoundedCache } from '@rowbind/core/internal'
import type Database from 'better-sqlite3'

const LONGEST_PAUSE_MS = 20

/** How many of rowbind's calls, transactions and streams are using a file. */
interface Users {
  count: number
}

const files = new BoundedCache<Users>(1000, 1 << 20)

function usersOf({ memory, name }: Database.Database): Users {
  let path: string
  try {
    path = memory ? '' : realpathSync(name)
  } catch {
    path = name
  }
  const users = files.get(path) ?? { count: 0 }
  if (path !== '' && files.get(path) === undefined) files.add(path, users)
  return users
}

const isBusy = (error: unknown): boolean => (error as { code?: string }).code === 'SQLITE_BUSY'

/**
 * SQLite waits for a lock by blocking the thread. If another handle in this process holds that lock, it could then never
 * give it up. So while one may, the waiting is done here, for as long as the handle's own timeout allows.
 */
export class Turns {
  /** Set while waiting: ends the wait. */
  giveUp: (() => Promise<void>) | undefined
  readonly #database: Database.Database
  readonly #prepare: Database.Database['prepare']
  readonly #users: Users
  #holds = 0

  constructor(database: Database.Database, prepare: Database.Database['prepare']) {
    this.#database = database
    this.#prepare = prepare
    this.#users = usersOf(database)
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
    const limit = Number(this.#prepare('PRAGMA busy_timeout').pluck().get())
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
    this.#prepare('PRAGMA busy_timeout = 0').get()
    try {
      return work()
    } finally {
      if (this.#database.open) this.#prepare(`PRAGMA busy_timeout = ${limit}`).get()
    }
  }
}
