import { type Description, type Dialect, QueryError, type Queryer } from '@rowbind/core'
import { borrow, Handle } from '@rowbind/core/internal'
import { editDistance, loosen } from '@rowbind/mapper/internal'
import { Catalog } from './catalog.ts'
import { type EngineName, engineOf } from './drivers.ts'
import type { Token } from './tokens.ts'

/** A description; the error with which the engine rejected the statement; or `undefined` if it cannot say. */
export type Answer = Description | QueryError | undefined

const BEFORE_TABLE = new Set(['FROM', 'JOIN', 'INTO', 'UPDATE'])

/** Asks a database about statements, and about each only once. */
export class Engine {
  /** Left out for a driver of someone else's. */
  readonly name: EngineName | undefined
  readonly dialect: Dialect
  readonly catalog: Catalog
  readonly #db: Queryer
  readonly #memo = new Map<string, unknown>()
  readonly #answers = new Map<string, Promise<Answer>>()

  constructor(db: Queryer) {
    this.#db = db
    this.name = engineOf(db.driverName)
    this.dialect = Handle.contextOf(db).settings.dialect
    this.catalog = new Catalog(db, this.name)
  }

  quoted(name: string): string {
    const quote = this.name === 'mysql' ? '`' : '"'
    return quote + name.replaceAll(quote, quote + quote) + quote
  }

  /** Rejects only if the database is out of reach. */
  describe(sql: string): Promise<Answer> {
    const answer = this.#answers.get(sql) ?? this.#ask(sql)
    this.#answers.set(sql, answer)
    return answer
  }

  /** Of the columns of a statement's tables, the one whose name is nearest to that of one that is not there. */
  async nearestColumn(name: string, tokens: readonly Token[]): Promise<string | undefined> {
    const tables = tokens.flatMap(({ keyword }, index) => {
      const [first, dot, second] = tokens.slice(index + 1, index + 4)
      if (!BEFORE_TABLE.has(keyword) || first?.name === undefined) return []
      return dot?.keyword === '.' ? `${first.text}.${second?.text}` : first.text
    })
    const candidates: { name: string; distance: number }[] = []
    for (const table of tables) {
      const answer = await this.describe(`SELECT * FROM ${table}`)
      for (const column of answer instanceof QueryError ? [] : (answer?.columns ?? [])) {
        const [a, b] = [loosen(name), loosen(column.name)]
        const distance = a.length > 2 && b.length > 2 && (a.includes(b) || b.includes(a)) ? 1.5 : editDistance(a, b)
        if (column.name !== name && distance <= Math.max(2, a.length / 3))
          candidates.push({ name: column.name, distance })
      }
    }
    return candidates.sort((a, b) => a.distance - b.distance)[0]?.name
  }

  async #ask(sql: string): Promise<Answer> {
    const { adapter } = Handle.contextOf(this.#db).settings
    let hasConnection = false
    try {
      return await borrow(this.#db, (raw) => {
        hasConnection = true
        return adapter.describe?.(raw, sql, this.#memo)
      })
    } catch (error) {
      if (hasConnection && error instanceof QueryError && error.kind !== 'connection') return error
      throw error
    }
  }
}
