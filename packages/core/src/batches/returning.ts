import type { Column, Plan, Reader, Row } from '@rowbind/mapper/internal'
import type { CountingSink } from '../connections/session.ts'
import { planOf, type ReadContext, type Target } from '../reading/result-sink.ts'

/** The rows of one statement, held back until it is known to have succeeded. */
export class HeldRows implements CountingSink {
  names: readonly Column[] | undefined
  readonly rows: Row[] = []

  get count(): number {
    return this.rows.length
  }

  columns(columns: readonly Column[]): void {
    this.names = columns
  }

  row(row: Row): void {
    this.rows.push(row)
  }
}

/** Reads the `RETURNING` rows of all of a batch's statements as one result. */
export class Returning {
  readonly #target: Target
  readonly #context: ReadContext
  #results: unknown[] = []
  #current: { readonly plan: Plan; readonly reader: Reader } | undefined

  constructor(target: Target, context: ReadContext) {
    this.#target = target
    this.#context = context
  }

  add({ names, rows }: HeldRows, sql: string): void {
    if (names === undefined) return
    const plan = planOf(this.#target, names, sql, this.#context)
    if (this.#current?.plan !== plan) {
      this.end()
      this.#current = { plan, reader: plan.reader('all') }
    }
    for (const row of rows) this.#current.reader.push(row)
  }

  end(): unknown[] {
    for (const result of this.#current?.reader.end() ?? []) this.#results.push(result)
    this.#current = undefined
    return this.#results
  }
}
