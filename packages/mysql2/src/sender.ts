// Which commands go in which round trip.
//
// The server runs what it is sent whatever came before. So a statement that is sent behind one which fails and ends the
// transaction would commit by itself. Against that, autocommit is turned off first: such a statement then only opens a
// new transaction, which is rolled back.
import type { Request, RowSink } from '@rowbind/core'
import { type Company, mayWrite } from '@rowbind/core/internal'
import { type Answer, type DriverError, dialect, IN_TRANSACTION, type MysqlConnection } from '@rowbind/engines/mysql'
import type { Prepared } from './prepared.ts'
import { Ask, type Command, Ping } from './protocol/command.ts'
import { Execute } from './protocol/execute.ts'
import { StatementIds } from './statement-ids.ts'

const UNKNOWN_STATEMENT = 1243
const GUARD = 'SET autocommit = 0'
const BEGIN = { verb: 'START', writes: true, data: false, controlsTransaction: true }

/** One statement to send. */
export interface Step {
  readonly request: Request
  readonly sink: RowSink | undefined
  readonly prepared: Prepared
  /** Set once it is known how it went. */
  ending?: { readonly answer: Answer } | { readonly error: unknown }
  /** Called if it succeeds while others are still running. */
  onEarly?(answer: Answer): void
}

type Waves = Generator<readonly Command[], void>

const isOpen = ({ status = 0 }: Command): boolean => (status & IN_TRANSACTION) !== 0

/** Plans the round trips of one connection. */
export class Sender {
  readonly ids: StatementIds = new StatementIds()
  /** The statements that begin a transaction, while they wait to travel with its first. */
  deferred: readonly string[] | undefined
  /** Whether autocommit has been turned off until the transaction ends. */
  guarded = false
  /** The statement that was sent last. */
  running: Execute | undefined
  readonly #connection: MysqlConnection<object>

  constructor(connection: MysqlConnection<object>) {
    this.#connection = connection
  }

  /** The command that runs a statement which is prepared. */
  executionOf({ request, sink, prepared }: Step): Execute {
    const packet = (): Buffer => {
      if (prepared.imprint(request, request.repeats === true)) this.ids.skip()
      return prepared.packetFor(request)
    }
    this.running = new Execute(prepared.statement, packet, sink)
    return this.running
  }

  /** Sends one statement, in one round trip if the id of its preparation can be foreseen. Gives its error. */
  *one(step: Step): Generator<readonly Command[], unknown> {
    const { request, sink, prepared } = step
    const { statement } = prepared
    const lead = this.#lead(this.deferred !== undefined && mayWrite(request.sql, request.traits, dialect))
    const preparing = statement.id === undefined ? this.#preparationOf(prepared) : undefined
    const id = preparing && prepared.isPlain(request) ? this.ids.next() : undefined
    let run = preparing === undefined ? this.executionOf(step) : undefined
    if (id !== undefined) {
      run = Object.assign(new Execute(statement, () => prepared.packetAhead(request, id), sink), { guesses: true })
      this.running = run
    }
    yield [...lead, preparing, run].filter((command) => command !== undefined)
    const error = (yield* this.#begun(lead, run === undefined ? [] : [run])) ?? preparing?.error
    if (error === undefined && (run === undefined || (run.guesses && run.error?.errno === UNKNOWN_STATEMENT))) {
      run = this.executionOf(step)
      yield [run]
    } else if (error === undefined && run?.guesses) {
      if (prepared.imprint(request, false)) this.ids.skip()
      run.error ??= prepared.misuseBy(request) as DriverError | undefined
    }
    return error ?? run?.error
  }

  /** Sends several: in one round trip, or in two if any must be prepared. Those left with no ending were passed over. */
  *several(steps: readonly Step[], company: Company): Waves {
    const inTransaction = company === 'transaction' || company === 'batch'
    let lead = this.#lead(inTransaction)
    const unprepared = new Set(
      steps.map(({ prepared }) => prepared).filter(({ statement }) => statement.id === undefined),
    )
    const preparations = new Map([...unprepared].map((prepared) => [prepared, this.#preparationOf(prepared)]))
    const [first] = steps as [Step]
    if (preparations.size > 0) {
      const ping = new Ping()
      yield [...lead, ...preparations.values(), ping]
      const ended = inTransaction && !isOpen(ping)
      const refusals = [...preparations.values()].map(({ error }) => error).filter((error) => error !== undefined)
      const error =
        (yield* this.#begun(lead, [])) ?? (ended ? refusals.at(-1) : preparations.get(first.prepared)?.error)
      if (error !== undefined) first.ending = { error }
      if (error !== undefined) return
      lead = []
    }
    const runs: (readonly [Step, Execute, Command | undefined])[] = []
    for (const step of steps) {
      const { request, sink, prepared } = step
      if (prepared.statement.id === undefined || (step !== first && !prepared.fits(request))) break
      if (prepared.imprint(request, request.repeats === true)) this.ids.skip()
      // An error has no flags, and the next statement wipes the warnings. So each but the last has them asked for.
      const asks = this.#connection.warnings.wants(request, sink !== undefined)
      const probe = asks ? new Ask('SHOW WARNINGS') : inTransaction ? new Ping() : undefined
      runs.push([step, this.executionOf(step), step === steps.at(-1) ? undefined : probe])
    }
    let isSmooth = company !== 'batch'
    for (const [step, run, probe] of runs.slice(0, -1)) {
      ;(probe ?? run).onResult = () => {
        isSmooth &&= !run.error && !run.answer.warnings && !lead.some(({ error }) => error)
        if (isSmooth) step.onEarly?.(run.answer)
      }
    }
    yield [...lead, ...runs.flatMap(([, run, probe]) => (probe === undefined ? [run] : [run, probe]))]
    const refusal = yield* this.#begun(
      lead,
      runs.map(([, run]) => run),
    )
    if (refusal !== undefined) first.ending = { error: refusal }
    for (const [step, run, probe] of refusal === undefined ? runs : []) {
      if (probe instanceof Ask) run.answer.listed = probe.rows
      step.ending = run.error === undefined ? { answer: run.answer } : { error: run.error }
      if (run.error === undefined || !inTransaction) continue
      // A probe that failed too says nothing, and then the worse is assumed.
      const ended = probe !== undefined && !isOpen(probe)
      if (ended) yield* this.undo()
      if (ended || company === 'batch') break
    }
  }

  /** Sends the statement that ends a transaction, and turns autocommit on again. That would commit what is still open. */
  *end(last: Ask): Waves {
    const restore = new Ask('SET autocommit = 1')
    yield [last, ...(last.sql === 'ROLLBACK' ? [] : [new Ask('ROLLBACK')]), restore]
    this.guarded = false
    if (restore.status === undefined) this.#connection.destroy()
    else this.#connection.status.set(restore.status)
  }

  /**
   * Rolls back what ran after the end of the transaction. A server that is not ready refuses even that. If nothing has
   * run and autocommit is on again, no doubt is left, and the caller should hear of the first refusal.
   */
  *undo(mayHaveRun = true): Waves {
    const rollback = new Ask('ROLLBACK')
    const { guarded } = this
    if (guarded) yield* this.end(rollback)
    else yield [rollback]
    if (rollback.status === undefined && (mayHaveRun || !guarded)) this.#connection.destroy()
  }

  /** Sends a deferred `BEGIN` by itself. Gives the error if it fails. */
  *begin(): Generator<readonly Command[], unknown> {
    const lead = this.#lead(false)
    yield lead
    return yield* this.#begun(lead, [])
  }

  #lead(guards: boolean): Ask[] {
    const { status } = this.#connection
    const texts = [...(this.deferred ?? [])]
    if (guards && !this.guarded && status.autocommits) {
      texts.unshift(GUARD)
      this.guarded = true
    }
    if (this.deferred !== undefined) status.ran('', BEGIN, status.flags | IN_TRANSACTION)
    this.deferred = undefined
    return texts.map((sql) => new Ask(sql))
  }

  /** If the transaction did not begin as it was asked to, undoes all that ran, and gives the error. */
  *#begun(lead: readonly Ask[], runs: readonly Execute[]): Generator<readonly Command[], unknown> {
    const error = lead.find((command) => command.error !== undefined)?.error
    if (error === undefined) return undefined
    const ran = runs.some((run) => run.error === undefined)
    yield* this.undo(ran)
    // With neither the guard nor a transaction it has committed. The loss makes its outcome unknown.
    if (ran && lead[0]?.sql === GUARD && lead[0].error && lead.at(-1)?.error) this.#connection.destroy()
    return error
  }

  #preparationOf({ statement }: Prepared): Execute {
    const command = new Execute(statement, undefined, undefined)
    command.onResult = () => (statement.id === undefined ? this.ids.skip() : this.ids.given(statement.id))
    return command
  }
}
