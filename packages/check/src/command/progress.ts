/** Says how far a run is, once it has lasted a while: on one line of a terminal, and elsewhere on a new line now and then. */
export class Progress {
  readonly #stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>
  readonly #now: () => number
  #due: number
  #isShown = false

  constructor(stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>, now: () => number = Date.now) {
    this.#stream = stream
    this.#now = now
    this.#due = now() + (stream.isTTY ? 1000 : 5000)
  }

  show(done: number, total: number, what: string): void {
    if (this.#now() < this.#due) return
    const { isTTY } = this.#stream
    this.#due = this.#now() + (isTTY ? 100 : 5000)
    this.#isShown = isTTY
    this.#stream.write(isTTY ? `\r\u001B[K${done} of ${total} ${what}` : `${done} of ${total} ${what}\n`)
  }

  clear(): void {
    if (this.#isShown) this.#stream.write('\r\u001B[K')
    this.#isShown = false
  }
}
