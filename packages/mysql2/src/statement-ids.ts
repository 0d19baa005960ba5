/**
 * Foresees the id of the next prepared statement, so that it can be run in the round trip that prepares it.
 *
 * The server counts ids up for each connection. A guess is always above every id that the server has given out, so a wrong
 * one names no statement, runs nothing, and costs only the round trip that it was to save. MariaDB's id -1 is not
 * used: after some failures to prepare, it names the statement before.
 */
export class StatementIds {
  #highest: number | undefined
  /** How many ids the server has likely used up unseen since: one for each refusal, and each time it prepares again. */
  #skipped = 0
  /** Whether ids are known to count up. Once they have not, or one was missed, they are never trusted again. */
  #ascending: boolean | undefined

  next(): number | undefined {
    return this.#ascending && this.#highest !== undefined ? this.#highest + 1 + this.#skipped : undefined
  }

  /** Takes note of an id that the server has given to rowbind. */
  given(id: number): void {
    if (this.#highest !== undefined) this.#ascending = this.#ascending !== false && id > this.#highest
    this.#highest = id
    this.#skipped = 0
  }

  /** The same for other code, whose driver may have had the statement already. */
  overheard(id: unknown): void {
    if (typeof id !== 'number') this.#ascending = false
    else if (this.#highest !== undefined && id > this.#highest) this.given(id)
  }

  skip(): void {
    this.#skipped++
  }

  /** Something has run that may have prepared a statement. The next id must be seen, not guessed. */
  forget(): void {
    this.#highest = undefined
  }
}
