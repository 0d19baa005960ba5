import type { Request } from '../adapter/adapter.ts'
import type { PoolerRules } from '../adapter/dialect.ts'
import type { Call } from '../connections/call.ts'
import type { Session } from '../connections/session.ts'

const COMMITS: Request['traits'] = { verb: 'COMMIT', writes: true, data: false, controlsTransaction: true }

/**
 * Keeps the server's session behind a pooler for one script, from its first setting on. The pooler takes a session
 * away between transactions, so each commit is sent in one text with the next BEGIN.
 */
export class PoolerPin {
  /** Whether a transaction that the script itself began is open. */
  scriptsOwnIsOpen = false
  held = false
  readonly #session: Session
  readonly #rules: PoolerRules
  readonly #call: Call
  readonly #resets = new Set<string>()

  constructor(session: Session, rules: PoolerRules, call: Call) {
    this.#session = session
    this.#rules = rules
    this.#call = call
  }

  /** Called before each statement. `enclosed` says that a transaction around the script keeps the session anyway. */
  async before({ sql }: Request, enclosed: boolean): Promise<void> {
    if (!this.#rules.changesSession.test(sql)) return
    for (const reset of this.#rules.resetsOf(sql)) this.#resets.add(reset)
    if (this.held || enclosed) return
    this.scriptsOwnIsOpen = this.#session.connection.state() !== 'idle'
    if (!this.scriptsOwnIsOpen) await this.#session.control('BEGIN', this.#call)
    this.held = true
  }

  /** Runs a statement while the session is held, with the outcome that it would have by itself. */
  async run(request: Request, send: (request: Request) => Promise<number>): Promise<number> {
    const { verb, controlsTransaction } = request.traits
    const commit: Request = { sql: this.#rules.commit, args: undefined, traits: COMMITS }
    if (!controlsTransaction) {
      const rowsAffected = await send(request)
      if (!this.scriptsOwnIsOpen) await send(commit)
      return rowsAffected
    }
    if (verb === 'BEGIN' || verb === 'START') await send(request)
    else await send(verb === 'COMMIT' || verb === 'END' ? commit : { ...commit, sql: this.#rules.rollback })
    this.scriptsOwnIsOpen = verb === 'BEGIN' || verb === 'START' || /\bAND\s+CHAIN\b/i.test(request.sql)
    return 0
  }

  /** Undoes what is not committed, has `restore` put the settings back, and lets the session go. */
  async release(restore: () => Promise<void>, isPooled: boolean): Promise<void> {
    const session = this.#session
    if (this.held) await session.control(this.#rules.rollback, this.#call)
    if (session.connection.state() === 'open') for (const sql of this.#resets) await session.control(sql, this.#call)
    await restore()
    // A pool drops a connection that is in a transaction. The pooler then drops its session, with all that is set.
    if (this.held && !isPooled) await session.control('COMMIT', this.#call)
  }
}
