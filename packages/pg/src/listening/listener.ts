import { outsideAmbient } from '@rowbind/core/internal'
import type pg from 'pg'
import { Link } from './link.ts'

const HEARTBEAT_MS = 3000
const FIRST_RETRY_MS = 50
const MAX_RETRY_MS = 2000

/** One call of `listen`. */
export interface Subscriber {
  readonly channel: string
  readonly quoted: string
  readonly onMessage: (payload: string) => unknown
  readonly onReconnect: (() => unknown) | undefined
  state: 'starting' | 'listening' | 'cutOff'
}

/** Nobody awaits a handler, so what it throws becomes a warning of the process. */
function tell({ channel }: Subscriber, handler: () => unknown): void {
  outsideAmbient(async () => handler()).catch((cause: unknown) => {
    const reason = cause instanceof Error ? cause.message : 'see `cause`'
    const warning = new Error(`A handler of the channel ${JSON.stringify(channel)} threw: ${reason}`, { cause })
    process.emitWarning(Object.assign(warning, { name: 'RowbindWarning' }))
  })
}

/** Keeps one connection listening to the channels that have subscribers, and none while there are none. */
export class Listener {
  readonly #newClient: () => pg.Client
  readonly #subscribers = new Set<Subscriber>()
  #link: Link | undefined
  #turn: Promise<unknown> = Promise.resolve()
  #timer: NodeJS.Timeout | undefined
  #retryMs = FIRST_RETRY_MS

  constructor(newClient: () => pg.Client) {
    this.#newClient = newClient
  }

  async add(subscriber: Subscriber): Promise<void> {
    this.#subscribers.add(subscriber)
    try {
      await this.#update()
      if (subscriber.state === 'starting') throw new Error('Connection terminated')
    } catch (error) {
      void this.remove(subscriber)
      throw error
    }
  }

  async remove(subscriber: Subscriber): Promise<void> {
    if (!this.#subscribers.delete(subscriber)) return
    if (this.#subscribers.size === 0) await this.close()
    else if (this.#link !== undefined) await this.#update().catch(() => {})
  }

  readonly close = async (): Promise<void> => {
    this.#subscribers.clear()
    this.#lose(this.#link)
    clearTimeout(this.#timer)
    await this.#turn
  }

  #update(): Promise<void> {
    const updating = this.#turn.then(() => this.#align())
    this.#turn = updating.catch(() => {})
    return updating
  }

  /** Brings the connection in line with the subscribers. With nothing to change, it asks whether the server is there. */
  async #align(): Promise<void> {
    if (this.#subscribers.size === 0) return
    const isNew = this.#link === undefined
    const link = this.#link ?? this.#open()
    try {
      if (isNew) await link.connect()
      const wanted = new Set(Array.from(this.#subscribers, ({ quoted }) => quoted))
      const changes = [
        ...[...wanted].filter((name) => !link.channels.has(name)).map((name) => `LISTEN ${name}`),
        ...[...link.channels].filter((name) => !wanted.has(name)).map((name) => `UNLISTEN ${name}`),
      ]
      await link.run(`${changes.join('; ')};`)
      link.channels.clear()
      for (const name of wanted) link.channels.add(name)
      if (link !== this.#link) throw new Error('Connection terminated')
    } catch (error) {
      this.#lose(link)
      throw error
    }
    this.#retryMs = FIRST_RETRY_MS
    this.#updateIn(HEARTBEAT_MS)
    for (const subscriber of [...this.#subscribers].filter(({ quoted }) => link.channels.has(quoted))) {
      const { state, onReconnect } = subscriber
      subscriber.state = 'listening'
      if (state === 'cutOff' && onReconnect !== undefined) tell(subscriber, onReconnect)
    }
  }

  #open(): Link {
    const deliver = ({ channel, payload = '' }: pg.Notification): void => {
      for (const each of this.#subscribers) if (each.channel === channel) tell(each, () => each.onMessage(payload))
    }
    const link: Link = new Link(this.#newClient(), deliver, () => this.#lose(link))
    this.#link = link
    return link
  }

  #lose(link: Link | undefined): void {
    if (link === undefined || link !== this.#link) return
    this.#link = undefined
    link.end()
    for (const subscriber of this.#subscribers) if (subscriber.state === 'listening') subscriber.state = 'cutOff'
    this.#updateIn(this.#retryMs * (0.5 + Math.random() / 2))
    this.#retryMs = Math.min(this.#retryMs * 2, MAX_RETRY_MS)
  }

  #updateIn(ms: number): void {
    clearTimeout(this.#timer)
    if (this.#subscribers.size > 0) this.#timer = setTimeout(() => void this.#update().catch(() => {}), ms)
  }
}
