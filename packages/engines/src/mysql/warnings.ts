// The server cuts some values with no more than a warning. An answer has only their count, so they are asked for
// when there are any, and when one could matter.
import { QueryError, type Request } from '@rowbind/core'
import type { Answer } from './answers.ts'

/** Runs a statement on the same connection, and gives its values. */
type Ask = (sql: string) => Promise<readonly (readonly unknown[])[]>

/** The warnings that a result is not whole, each with its remedy. */
const CUT_RESULT = new Map([
  [1256, 'Raise max_allowed_packet'],
  [1260, 'Raise group_concat_max_len'],
  [1301, 'Raise max_allowed_packet'],
  [1931, 'Raise that limit'],
])
/** The warnings that a strict `sql_mode` makes errors of: a value was cut, changed, or made up. */
const CHANGED_VALUE = [1048, 1260, 1263, 1264, 1265, 1292, 1300, 1301, 1364, 1365, 1366, 1367, 1406, 1411, 1441]
const IGNORES = /^\W*\w+\s+(?:\w+_PRIORITY\s+)?IGNORE\b/i

/** Turns the warnings of one connection into errors. */
export class Warnings {
  readonly #ask: Ask
  #isStrict: boolean | undefined

  constructor(ask: Ask) {
    this.#ask = ask
  }

  /** To be told of each statement that has run, whoever sent it, and with `undefined` of a reset. */
  note(sql: string | undefined): void {
    if (this.#isStrict !== undefined && (sql === undefined || /sql_mode/i.test(sql))) this.#isStrict = undefined
  }

  /** Whether the server is known to refuse a value that it cannot store. */
  get isStrict(): boolean {
    return this.#isStrict === true
  }

  takeMode(mode: unknown): void {
    this.#isStrict = /STRICT_/.test(String(mode))
  }

  /** Whether a warning about this statement could matter. */
  wants({ sql, traits, exact }: Request, rowsAreRead: boolean): boolean {
    return rowsAreRead ? traits.verb !== 'SHOW' : exact === true && !this.isStrict && !IGNORES.test(sql)
  }

  /** To be called straight after a statement that left warnings. Rejects if a value was lost. */
  async heed(request: Request, answer: Answer, rowsAreRead: boolean): Promise<void> {
    if (!this.wants(request, rowsAreRead)) return
    const { sql } = request
    const stores = this.wants(request, false)
    const refusal = (message: string): QueryError => new QueryError(message, { kind: 'other', sql })
    const listed = answer.listed ?? (await this.#ask('SHOW WARNINGS'))
    const warnings = listed.filter(([level]) => level !== 'Note')
    for (const [, code, message] of rowsAreRead ? warnings : []) {
      const remedy = CUT_RESULT.get(Number(code))
      if (remedy !== undefined) throw refusal(`The server cut the result: ${message}. ${remedy}, or ask for less.`)
    }
    if (!stores) return
    if (this.#isStrict === undefined) this.takeMode((await this.#ask('SELECT @@sql_mode'))[0]?.[0])
    if (this.#isStrict) return
    const change =
      warnings.find(([, code]) => CHANGED_VALUE.includes(Number(code)))?.[2] ??
      (listed.length < (answer.warnings ?? 0) ? 'it gave more warnings than it lists' : undefined)
    if (change === undefined) return
    throw refusal(
      `The server did not store a value as it was given: ${change}. Correct the value, and add STRICT_ALL_TABLES to sql_mode.`,
    )
  }
}
