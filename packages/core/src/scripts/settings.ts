import type { SessionSettings } from '../adapter/dialect.ts'
import type { Call } from '../connections/call.ts'
import { interrupt } from '../connections/interruption.ts'
import { lookupOf, type Session } from '../connections/session.ts'
import { HeldRows } from '../connections/sinks.ts'

/** Statements that leave the connection's settings alone. */
const NEUTRAL = new Set(
  'INSERT REPLACE UPDATE DELETE MERGE COPY CREATE ALTER DROP TRUNCATE COMMENT GRANT REVOKE BEGIN START COMMIT END'.split(
    ' ',
  ),
)

/** Puts back the settings that a script changes. They are read only if it has a statement that could. */
export class SettingsGuard {
  readonly #session: Session
  readonly #rules: SessionSettings | undefined
  readonly #call: Call
  readonly #undo = new Set<string>()
  #saved: Map<string, string | null> | undefined

  constructor(session: Session, call: Call) {
    this.#session = session
    this.#rules = session.adapter.dialect.scripts?.settings
    this.#call = call
  }

  async before(verb: string): Promise<void> {
    if (NEUTRAL.has(verb)) return
    // Not every setting can be read, so a pool gets a new connection as well.
    this.#session.reusable = false
    const undo = this.#rules?.undo?.[verb]
    if (undo !== undefined) this.#undo.add(undo)
    this.#saved ??= await this.#read(this.#call)
  }

  /** The settings go back after an abort too, but then the server has only the usual grace to answer. */
  async restore(): Promise<void> {
    const { policy, watch } = this.#call
    const restoring = this.#restore({ policy, watch: undefined })
    const stopListening = watch?.listen(() => void interrupt(this.#session.connection, restoring, false))
    await restoring.finally(stopListening)
  }

  async #restore(call: Call): Promise<void> {
    const { connection } = this.#session
    // The rollback that a failed transaction needs will undo its settings.
    if (this.#saved === undefined || this.#rules === undefined || connection.broken || connection.state() === 'failed')
      return
    for (const sql of this.#undo) await this.#session.control(sql, call)
    let now = await this.#read(call)
    for (const [name, value] of this.#saved) {
      const sql = now.get(name) === value ? undefined : this.#rules.write(name, value)
      if (sql === undefined) continue
      await this.#session.control(sql, call)
      // One setting may move others, as a character set does its collation.
      now = await this.#read(call)
    }
  }

  async #read(call: Call): Promise<Map<string, string | null>> {
    const settings = new Map<string, string | null>()
    for (const sql of this.#rules?.read ?? []) {
      const { texts, names } = await ask(this.#session, sql, call)
      for (const row of texts) settings.set(String(row.length === 1 ? names?.[0]?.name : row[0]), row.at(-1) ?? null)
    }
    return settings
  }
}

/** Runs a query of rowbind's own between the statements of a script. */
export async function ask(session: Session, sql: string, { policy, watch }: Call): Promise<HeldRows> {
  const held = new HeldRows()
  const request = lookupOf({ sql, args: undefined }, session.adapter.dialect.syntax)
  await session.run(request, held, { policy: { ...policy, prepare: false }, watch })
  return held
}
