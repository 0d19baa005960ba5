import { tracingChannel } from 'node:diagnostics_channel'
import type { EventEmitter } from 'node:events'
import { isWrapped } from '@rowbind/core/internal'
import { Command } from './protocol/command.ts'
import type { Callback, DriverCommand, DriverConnection } from './protocol/driver.ts'

const { start, asyncEnd, error } = tracingChannel('mysql2:execute')

/** One of the driver's own commands, as far as it says what it is. */
interface ForeignCommand extends DriverCommand, EventEmitter {
  readonly sql?: string
  readonly values?: object
  readonly options?: { readonly values?: object }
  readonly statement?: { readonly query: string }
}

/** Told of what other code does with a connection. */
export interface Overhearer {
  ended(sql: string): void
  /** The session was reset, or its user changed. */
  reset(): void
}

/** A connection's queue of commands: adds rowbind's to it, and hears of everyone else's. */
export class Queue {
  /** How many statements of other code's have not ended. */
  foreign = 0
  readonly #raw: DriverConnection
  /** The commands that are to take the place of the driver's, by the values that those will carry. */
  readonly #substitutes = new WeakMap<object, Command>()
  #queryIsOwn = false

  constructor(raw: DriverConnection, overhearer: Overhearer) {
    this.#raw = raw
    const add = raw.addCommand
    const addCommand = (given: DriverCommand): unknown => {
      const command =
        given instanceof Command || this.#queryIsOwn ? given : this.#overhear(given as ForeignCommand, overhearer)
      if (command !== undefined) add.call(raw, command)
      return given
    }
    Object.defineProperty(raw, 'addCommand', { value: addCommand, writable: true, configurable: true })
  }

  add(command: Command, callback: Callback): void {
    command.onResult = callback
    this.#raw.addCommand(command)
  }

  /**
   * Adds a command that runs a statement. Where a tracer listens to the driver's `execute`, that is called as usual, and
   * the command takes the place of the two that it makes. Either way the same bytes are sent.
   */
  addTraced(command: Command, sql: string, args: readonly unknown[] | undefined, callback: Callback): void {
    const raw = this.#raw
    const isTraced =
      isWrapped(raw.execute, 'addCommand') || start.hasSubscribers || asyncEnd.hasSubscribers || error.hasSubscribers
    if (!isTraced) {
      this.add(command, callback)
      return
    }
    const values = [...(args ?? [])]
    this.#substitutes.set(values, command)
    raw.execute({ sql, values, namedPlaceholders: false }, (...answer) => callback(...answer))
  }

  /** Runs a text through the driver's own `query`. */
  query(options: string | object, callback: Callback): DriverCommand {
    this.#queryIsOwn = true
    try {
      return this.#raw.query(options, callback) as EventEmitter & DriverCommand
    } finally {
      this.#queryIsOwn = false
    }
  }

  /** Gives the command to queue for one of the driver's. */
  #overhear(command: ForeignCommand, overhearer: Overhearer): DriverCommand | undefined {
    const substitute = this.#substitutes.get(command.values ?? command.options?.values ?? command)
    if (substitute !== undefined) {
      if ('prepareHeader' in command) return undefined
      substitute.onResult = command.onResult
      return substitute
    }
    const sql = command.sql ?? command.statement?.query
    if (sql === undefined && !('resetConnectionResponse' in command || 'handshakeResult' in command)) return command
    this.foreign++
    command.once('end', () => {
      this.foreign--
      if (sql === undefined) overhearer.reset()
      else overhearer.ended(String(sql))
    })
    return command
  }
}
