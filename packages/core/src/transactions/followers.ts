import { TransactionError } from '../errors.ts'

/** The functions that are to run after a commit. */
export class Followers {
  readonly #all = new Set<() => unknown>()

  /** Gives the function that takes it out again. */
  add(work: () => unknown): () => void {
    const entry = (): unknown => work()
    this.#all.add(entry)
    return () => void this.#all.delete(entry)
  }

  async run(): Promise<void> {
    const errors: unknown[] = []
    for (const work of this.#all) {
      try {
        await work()
      } catch (error) {
        errors.push(error)
      }
    }
    if (errors.length === 0) return
    throw new TransactionError(
      'The transaction has committed, but a function given to afterCommit() threw; see `cause`. Do not run the transaction again.',
      { outcome: 'committed', cause: errors.length === 1 ? errors[0] : new AggregateError(errors) },
    )
  }
}
