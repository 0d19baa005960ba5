import { tracingChannel } from 'node:diagnostics_channel'
import type { EventEmitter } from 'node:events'
import { isWrapped, Unfinished } from '@rowbind/core/internal'
import { Command } from './protocol/command.ts'
import type { Callback, DriverCommand, DriverConnection } from './protocol/driver.ts'

const { start, asyncEnd, error } = tracingChannel('mysql2:execute')
const HARMLESS = /^(?:Ping|CloseStatement|Quit)$/

/** One of the driver's own commands, as far as it says what it is. */
interface ForeignCommand extends DriverCommand, EventEmitter {
  readonly sql?: string
  readonly statement?: { readonly query: string }
  /** Of one that prepares a statement: its text, and then its id. */
  readonly query?: unknown
  readonly id?: unknown
}

/** Told of what other code does with a connection. */
export interface Overhearer {
  queued(): void
  /** `undefined` is anything at all, such as a reset of the session. */
  ended(sql: string | undefined, isReset: boolean): void
  prepared(id: unknown): void
}

/** A connection's queue of commands: adds rowbind's to it, and hears of everyone else's. */
export class Queue {
  /** How many commands of other code's have not ended. */
  foreign = 0
  /** The last of rowbind's. */
  last: DriverCommand | undefined
  readonly #raw: DriverConnection
  readonly #add: (command: DriverCommand) => void
  /** While set, it takes what the driver adds on rowbind's behalf. */
  #taker: ((command: DriverCommand) => void) | undefined
  /** Set while the last of rowbind's waits behind other code's: keeps it from being sent. */
  #withdraw: (() => void) | undefined

  constructor(raw: DriverConnection, overhearer: Overhearer) {
    const add = raw.addCommand
    this.#raw = raw
    this.#add = (command) => add.call(raw, command)
    const addCommand = (command: DriverCommand): unknown => {
      if (this.#taker !== undefined) this.#taker(command)
      else if (command instanceof Command) this.#add(command)
      else this.#overhear(command as ForeignCommand, overhearer)
      return command
    }
    Object.defineProperty(raw, 'addCommand', { value: addCommand, writable: true, configurable: true })
  }

  /** Whether a tracer listens to the driver's `execute`. */
  get isTraced(): boolean {
    return (
      isWrapped(this.#raw.execute, 'addCommand') ||
      start.hasSubscribers ||
      asyncEnd.hasSubscribers ||
      error.hasSubscribers
    )
  }

  add(command: Command, callback: Callback): void {
    command.onResult = callback
    this.#note(command)
    this.#raw.addCommand(command)
  }

  /**
   * Adds a command that runs a statement. Where a tracer listens, the driver's `execute` is called as usual, and the
   * command takes the place of those that it makes. Either way the same bytes are sent.
   */
  addTraced(command: Command, sql: string, args: readonly unknown[] | undefined, callback: Callback): void {
    let report: Callback | undefined
    if (this.isTraced) {
      const options = { sql, values: [...(args ?? [])], namedPlaceholders: false }
      this.#taking(
        (made) => {
          report = made.onResult
        },
        () => this.#raw.execute(options, (...answer) => callback(...answer)),
      )
      // The tracer has answered by itself.
      if (report === undefined) return
    }
    this.add(command, report ?? callback)
  }

  /** Has the commands that the driver adds during `work` count as rowbind's. */
  asOwn<T>(work: () => T): T {
    return this.#taking((command) => {
      this.#note(command)
      this.#add(command)
    }, work)
  }

  withdraw(): boolean {
    const withdraw = this.#withdraw
    this.#withdraw = undefined
    withdraw?.()
    return withdraw !== undefined
  }

  #taking<T>(taker: (command: DriverCommand) => void, work: () => T): T {
    const outer = this.#taker
    this.#taker = taker
    try {
      return work()
    } finally {
      this.#taker = outer
    }
  }

  #note(command: DriverCommand): void {
    this.last = command
    this.#withdraw = undefined
    if (this.foreign === 0) return
    const { execute } = command
    const withdraw = (): void => {
      command.execute = () => true
      command.onResult?.(new Unfinished(new Error('The statement was withdrawn.'), 'unsent') as never)
    }
    this.#withdraw = withdraw
    command.execute = (...given) => {
      if (this.#withdraw === withdraw) this.#withdraw = undefined
      return execute.apply(command, given)
    }
  }

  #overhear(command: ForeignCommand, overhearer: Overhearer): void {
    const sql = command.sql ?? command.statement?.query
    const isReset = 'resetConnectionResponse' in command || 'handshakeResult' in command
    this.foreign++
    command.once('end', () => {
      this.foreign--
      if (typeof command.query === 'string' && sql === undefined) overhearer.prepared(command.id)
      else if (!HARMLESS.test(command.constructor.name)) overhearer.ended(sql && String(sql), isReset)
    })
    this.#add(command)
    overhearer.queued()
  }
}
