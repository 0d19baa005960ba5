import { RowbindError } from '@rowbind/mapper'
import type { Request } from '../adapter/adapter.ts'
import { Statement } from '../binding/statement.ts'
import type { Call } from '../connections/call.ts'
import { Pacer } from '../connections/pacer.ts'
import type { Failure, Scope } from '../connections/scope.ts'
import type { Session } from '../connections/session.ts'
import { TransactionError } from '../errors.ts'
import { Transaction } from '../transactions/transaction.ts'
import { SettingsGuard } from './settings.ts'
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
  const { connection } = session
  const { dialect } = session.adapter
  const splitter = new Splitter(text, dialect)
  const settings = new SettingsGuard(session, call)
  const pacer = new Pacer()
  const inTransaction = scope instanceof Transaction || connection.state() !== 'idle'
  const result = { statements: 0, rowsAffected: 0 }
  let failure: Failure
  try {
    for (let piece = await splitter.next(); piece !== undefined; piece = await splitter.next()) {
      const request: Request = { ...piece, args: undefined, traits: new Statement(piece.sql, dialect).traits }
      if (inTransaction && request.traits.controlsTransaction) {
        throw new TransactionError(
          `The script's ${request.traits.verb} would end or restart the transaction around it. Run the script outside one.`,
        )
      }
      scope.admit(request)
      await settings.before(request.traits.verb)
      if (!dialect.scripts?.skips?.test(piece.sql)) result.rowsAffected += await runOne(scope, session, request, call)
      result.statements++
      await pacer.pause()
    }
  } catch (error) {
    failure = {
      error: error === call.watch?.reason ? error : locate(error, file, splitter.line, result.statements + 1),
    }
  }

  try {
    await splitter.close()
    if (!inTransaction && !connection.broken && connection.state() !== 'idle') {
      const message = `${file ?? 'The script'} ends inside a transaction, which was rolled back. End it with COMMIT.`
      failure ??= { error: new TransactionError(message, { outcome: 'rolledBack' }) }
      await session.control('ROLLBACK', call)
    }
    await settings.restore()
  } catch {
    // Its state is now unknown. The script's own outcome stands.
    connection.destroy()
  }
  scope.release(session)
  if (failure !== undefined) throw failure.error
  return result
}

/** Only a transaction is told how each statement ends. A pool would object to the script's own `BEGIN`. */
async function runOne(scope: Scope, session: Session, request: Request, call: Call): Promise<number> {
  let failure: Failure
  try {
    return (await session.run(request, undefined, call)).rowsAffected
  } catch (error) {
    failure = { error }
    throw error
  } finally {
    if (scope instanceof Transaction) scope.settle(session, request, failure)
  }
}

function locate(error: unknown, file: string | undefined, line: number, statement: number): unknown {
  if (!(error instanceof RowbindError)) return error
  error.message += ` (in ${file ?? 'the script'}, line ${line}, statement ${statement})`
  return Object.assign(error, { file, line, statement })
}
