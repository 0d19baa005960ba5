// better-sqlite3 tells nobody what runs on a `Database`, so what rowbind must know of other code is heard here.
import type Database from 'better-sqlite3'

type Method = (this: unknown, ...args: unknown[]) => unknown

const ONLY_ROWS = /^\s*(?:SELECT|INSERT|UPDATE|DELETE|REPLACE|WITH|VALUES)\b/i

/** Puts a function of ours in the place of an object's method, without making it a visible property. */
function intercept(owner: object, name: string, make: (original: Method) => Method): void {
  const value = make(Reflect.get(owner, name))
  Object.defineProperty(owner, name, { value, writable: true, configurable: true })
}

/** For each `Database` with an open stream of rowbind's, what reads the rest of it into memory. */
const openStreams = new Map<unknown, () => void>()
/** For each copy of the driver whose statements are watched, what ends that. */
const watched = new Map<object, () => void>()

/** Statements may have been prepared long before, so they are watched through their class, while a stream is open. */
function watchStatements(prototype: Record<string, Method>): () => void {
  const originals = ['run', 'get', 'all', 'iterate'].map((name) => [name, prototype[name] as Method] as const)
  for (const [name, original] of originals) {
    prototype[name] = function (...args) {
      const statement = this as Database.Statement
      if (name === 'run' || !statement.readonly) openStreams.get(statement.database)?.()
      return original.apply(this, args)
    }
  }
  return () => Object.assign(prototype, Object.fromEntries(originals))
}

/** Hears of the DDL and the settings of other code, and makes way for its writes. */
export class Bystander {
  listener: ((sql: string) => void) | undefined
  /** The driver's own methods, for rowbind. */
  readonly prepare: Database.Database['prepare']
  readonly exec: (sql: string) => unknown
  readonly #database: Database.Database
  #prototype: object | undefined

  constructor(database: Database.Database) {
    this.#database = database
    this.prepare = database.prepare.bind(database)
    this.exec = database.exec.bind(database)
    const hearing = (sqlOf: (args: unknown[]) => string) => (original: Method) => {
      const bystander = this
      return function (this: unknown, ...args: unknown[]) {
        openStreams.get(database)?.()
        try {
          return original.apply(this, args)
        } finally {
          bystander.listener?.(sqlOf(args))
        }
      }
    }
    intercept(
      database,
      'exec',
      hearing(([sql]) => String(sql)),
    )
    intercept(
      database,
      'pragma',
      hearing(() => 'PRAGMA'),
    )
    intercept(database, 'prepare', (original) => (...args) => {
      const statement = original.apply(database, args) as Database.Statement
      if (!ONLY_ROWS.test(statement.source))
        intercept(
          statement,
          'run',
          hearing(() => statement.source),
        )
      return statement
    })
  }

  /** The driver refuses every write while a statement is being stepped, so `finish` is called before one. */
  readonly whileStreaming = (finish: () => void): (() => void) => {
    openStreams.set(this.#database, finish)
    this.#prototype ??= Object.getPrototypeOf(this.prepare('SELECT 1'))
    const prototype = this.#prototype as Record<string, Method>
    if (!watched.has(prototype) && !Object.isFrozen(prototype)) watched.set(prototype, watchStatements(prototype))
    return () => {
      openStreams.delete(this.#database)
      if (openStreams.size > 0) return
      for (const restore of watched.values()) restore()
      watched.clear()
    }
  }
}
