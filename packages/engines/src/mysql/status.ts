import type { Request } from '@rowbind/core'

export const IN_TRANSACTION = 1
const AUTOCOMMIT = 2
/** With autocommit off these open a transaction too, but leave nothing in it to commit. */
const ONLY_LOOK = new Set(['SELECT', 'VALUES', 'TABLE', 'SHOW', 'DESCRIBE', 'EXPLAIN', 'SET', 'USE'])

/** What is known of a connection's transaction. Older drivers keep no status, and an error carries none. */
export class Status {
  /** Whether the server must be asked. */
  stale = true
  #flags = AUTOCOMMIT
  /** Whether someone has begun the open transaction, or has written or locked in it. */
  #claimed = true

  get flags(): number {
    return this.#flags
  }

  get isOpen(): boolean {
    return (this.#flags & IN_TRANSACTION) !== 0
  }

  get autocommits(): boolean {
    return (this.#flags & AUTOCOMMIT) !== 0
  }

  get openedByReading(): boolean {
    return this.isOpen && !(this.#flags & AUTOCOMMIT) && !this.#claimed
  }

  /** Takes the flags of the server's last answer. */
  set(flags: number): void {
    this.#flags = flags
    this.stale = false
    if (!this.isOpen) this.#claimed = false
  }

  reset(): void {
    if (!this.stale) this.set(this.#flags & AUTOCOMMIT)
  }

  /** Takes note of a statement that has ended, with the flags of its answer if those are known. */
  ran(sql: string, { verb, data, controlsTransaction }: Request['traits'], flags: number | undefined): void {
    if (controlsTransaction) this.#claimed = verb === 'BEGIN' || verb === 'START' || /\bCHAIN\b/i.test(sql)
    else
      this.#claimed ||= !ONLY_LOOK.has(verb) || (!(this.#flags & AUTOCOMMIT) && /\bFOR\s+(?:UPDATE|SHARE)\b/i.test(sql))
    if (flags !== undefined) this.set(flags)
    else this.stale ||= !data || (this.#flags & (IN_TRANSACTION | AUTOCOMMIT)) !== AUTOCOMMIT
  }
}
