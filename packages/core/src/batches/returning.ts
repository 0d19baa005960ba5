import type { Plan, Reader } from '@rowbind/mapper/internal'
import type { HeldRows } from '../connections/sinks.ts'
import { planOf, type ReadContext, type Target } from '../reading/result-sink.ts'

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
