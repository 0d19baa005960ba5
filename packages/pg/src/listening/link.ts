import type pg from 'pg'

/** The longest wait for the server, after which the network is taken to be silent. */
const ANSWER_MS = 5000

const ignore = (): void => {}

/** One try at keeping a connection that listens. After any failure it is of no more use. */
export class Link {
  readonly channels: Set<string> = new Set()
  readonly #client: pg.Client
  #fail: (error: unknown) => void = ignore

  constructor(client: pg.Client, onMessage: (message: pg.Notification) => void, onLoss: () => void) {
    this.#client = client
    client.on('notification', onMessage).on('error', onLoss).on('end', onLoss)
  }

  connect(): Promise<unknown> {
    return this.#inTime(this.#client.connect())
  }

  run(sql: string): Promise<unknown> {
    return this.#inTime(this.#client.query(sql))
  }

  /** Says goodbye to the server, with no wait for an answer that may never come. */
  end(): void {
    this.#client.end().catch(ignore)
    this.#client.connection?.stream.destroy()
    this.#fail(new Error('Connection terminated'))
  }

  #inTime(work: Promise<unknown>): Promise<unknown> {
    let timer: NodeJS.Timeout
    return new Promise((resolve, reject) => {
      this.#fail = reject
      const silence = Object.assign(new Error(`The server did not answer in ${ANSWER_MS} ms.`), { code: 'ETIMEDOUT' })
      timer = setTimeout(reject, ANSWER_MS, silence)
      work.then(resolve, reject)
    }).finally(() => clearTimeout(timer))
  }
}
