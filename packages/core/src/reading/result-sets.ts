import { type Destination, RowbindError, ScanError } from '@rowbind/mapper'
import type { Column, Row } from '@rowbind/mapper/internal'
import type { CountingSink } from '../connections/sinks.ts'
import { type ReadContext, ResultSink, targetOf } from './result-sink.ts'

/** Reads each result set of a statement into a destination of its own. */
export class ResultSets implements CountingSink {
  readonly several = true
  count = 0
  readonly #sinks: readonly ResultSink[]
  #sets = 0

  constructor(destinations: readonly Destination[], sql: string, context: ReadContext) {
    if (!Array.isArray(destinations))
      throw new RowbindError('selectMultiple needs an array with a destination for each result set.')
    this.#sinks = destinations.map((destination) => new ResultSink(targetOf(destination), 'all', sql, context))
  }

  columns(columns: readonly Column[]): void {
    this.#sinks[this.#sets++]?.columns(columns)
  }

  row(row: Row): void {
    this.count++
    this.#sinks[this.#sets - 1]?.row(row)
  }

  end(): unknown[][] {
    if (this.#sets === this.#sinks.length) return this.#sinks.map((sink) => sink.end())
    throw new ScanError(
      `The statement gave ${this.#sets} result set(s), and selectMultiple has ${this.#sinks.length} destination(s). Give one for each.`,
    )
  }
}
