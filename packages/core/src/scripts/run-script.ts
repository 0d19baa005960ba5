import { RowbindError } from '@rowbind/mapper'
import type { Request } from '../adapter/adapter.ts'
import type { ScriptGuard } from '../adapter/dialect.ts'
import { Statement } from '../binding/statement.ts'
import type { Call, Failure } from '../connections/call.ts'
import { afterRunning } from '../connections/outcome.ts'
import { Pacer } from '../connections/pacer.ts'
import type { Scope } from '../connections/scope.ts'
import type { Session } from '../connections/session.ts'
import { TransactionError } from '../errors.ts'
import { PoolerPin } from './pooler.ts'
import { ask, SettingsGuard } from './settings.ts'
import { Splitter } from './splitter.ts'
import type { ScriptText } from './text.ts'

/** What a script did. */
export interface ScriptResult {
  /** How many statements it had. */
  readonly statements: number
  /** The rows that they inserted, updated or deleted. */
  readonly rowsAffected: number
}

/** Runs a script's statements in order on one connection, and leaves that connection as it found it. */
export async function runScript(
  from: Scope,
  call: Call,
  file: string | undefined,
  text: ScriptText,
): Promise<ScriptResult> {
  const scope = from.route(true)
  const session = await scope.acquire(call)
  const { dialect } = session.adapter
  const splitter = new Splitter(text, dialect)
  const script = new ScriptRun(scope, session, call)
  const pacer = new Pacer()
  const result = { statements: 0, rowsAffected: 0 }
  let failure: Failure
  try {
    for (let piece = await splitter.next(); piece !== undefined; piece = await splitter.next()) {
      const { traits } = new Statement(piece.sql, dialect)
      result.rowsAffected += await script.run({ ...piece, args: undefined, traits })
      result.statements++
      await pacer.pause()
    }
  } catch (error) {
    const aborted = error === call.watch?.reason
    // A signal's reason says that nothing was written, and cannot say how far the script came.
    const own = aborted && script.wrote ? afterRunning(error, true) : error
    failure = { error: own === call.watch?.reason ? own : locate(own, file, splitter.line, result.statements + 1) }
  }

  if (script.ownIsOpen) {
    const message = `${file ?? 'The script'} ends inside a transaction, which was rolled back. End it with COMMIT.`
    failure ??= { error: new TransactionError(message, { outcome: 'rolledBack' }) }
  }
  try {
    await splitter.close()
    await script.cleanUp()
  } catch {
    // Its state is now unknown. The script's own outcome stands.
    session.connection.destroy()
  }
  scope.release(session)
  if (failure !== undefined) throw failure.error
  return result
}

/** The connection's side of a script: its transactions and its settings. */
class ScriptRun {
  /** Whether a statement that may write has run, and no transaction of the script's own holds it back. */
  wrote = false
  readonly #scope: Scope
  readonly #session: Session
  readonly #call: Call
  /** Whether the script runs inside a transaction that is not its own. */
  readonly #enclosed: boolean
  readonly #settings: SettingsGuard
  readonly #pin: PoolerPin | undefined
  readonly #guard: ScriptGuard | undefined

  constructor(scope: Scope, session: Session, call: Call) {
    const { connection, adapter } = session
    const rules = adapter.dialect.scripts
    this.#scope = scope
    this.#session = session
    this.#call = call
    this.#enclosed =
      scope.engineTransaction !== undefined || (connection.state() !== 'idle' && !connection.openedByReading)
    this.#settings = new SettingsGuard(session, call)
    this.#pin = connection.shared && rules?.pooler ? new PoolerPin(session, rules.pooler, call) : undefined
    this.#guard = rules?.guard?.(async (sql) => (await ask(session, sql, call)).texts)
  }

  /** Whether a transaction that the script began is open. */
  get ownIsOpen(): boolean {
    const { connection } = this.#session
    if (this.#enclosed || connection.broken || connection.openedByReading) return false
    return this.#pin?.held ? this.#pin.scriptsOwnIsOpen : connection.state() !== 'idle'
  }

  /** Runs one statement, and gives the rows that it affected. */
  async run(request: Request): Promise<number> {
    const { sql, traits } = request
    const pin = this.#pin
    if (this.#enclosed && traits.controlsTransaction) {
      throw new TransactionError(
        `The script's ${traits.verb} would end or restart the transaction around it. Run the script outside one.`,
      )
    }
    this.#scope.admit(request)
    if (this.#session.adapter.dialect.scripts?.skips?.test(sql)) return 0
    await pin?.before(request, this.#enclosed)
    // Behind a pooler, settings that are read from a session that is not held would be another client's.
    if (pin === undefined || pin.held || this.#enclosed) await this.#settings.before(traits.verb)
    if (pin?.held) return pin.run(request, (each) => this.#send(each))
    if (this.#guard === undefined) return this.#send(request)
    return this.#guard(sql, this.#session.connection.state() !== 'idle', () => this.#send(request))
  }

  async cleanUp(): Promise<void> {
    if (this.#session.connection.broken) return
    if (this.ownIsOpen && !this.#pin?.held) await this.#session.control('ROLLBACK', this.#call)
    if (this.#pin === undefined) await this.#settings.restore()
    else await this.#pin.release(() => this.#settings.restore(), this.#scope.isPool)
  }

  /** Only a transaction is told how each statement ends. A pool would object to the script's own `BEGIN`. */
  async #send(request: Request): Promise<number> {
    let failure: Failure
    try {
      const { rowsAffected } = await this.#session.run(request, undefined, this.#call)
      this.wrote ||= !this.ownIsOpen && this.#session.mayWrite(request)
      return rowsAffected
    } catch (error) {
      failure = { error }
      throw error
    } finally {
      if (this.#scope.engineTransaction !== undefined) this.#scope.settle(this.#session, request, failure)
    }
  }
}

function locate(error: unknown, file: string | undefined, line: number, statement: number): unknown {
  if (!(error instanceof RowbindError)) return error
  error.message += ` (in ${file ?? 'the script'}, line ${line}, statement ${statement})`
  return Object.assign(error, { file, line, statement })
}
