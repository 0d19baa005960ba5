import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net'

/** The ways in which a network ends a connection. A black hole drops every byte and tells nobody. */
export type Cut = 'reset' | 'close' | 'blackHole'

/** One client's connection through the proxy. */
export class Link {
  readonly #client: Socket
  readonly #server: Socket
  #silent = false
  #deaf = false
  /** If set, the server's bytes are dropped from the next on, and it is told when those come. */
  onAnswer: (() => void) | undefined

  constructor(client: Socket, server: Socket, passes: (request: Buffer) => boolean) {
    this.#client = client
    this.#server = server
    client.on('data', (bytes: Buffer) => {
      if (!this.#silent && passes(bytes)) forward(bytes, client, server)
    })
    server.on('data', (bytes: Buffer) => {
      const { onAnswer } = this
      this.onAnswer = undefined
      this.#deaf ||= onAnswer !== undefined
      onAnswer?.()
      if (!this.#silent && !this.#deaf) forward(bytes, server, client)
    })
    for (const socket of [client, server]) socket.on('error', () => {})
    client.on('end', () => this.#silent || server.end())
    client.on('close', () => server.destroy())
    server.on('close', () => this.#silent || client.end(() => client.destroy()))
  }

  /** From here, a client that has closed its socket looks like one that only stopped sending, until it is written to. */
  probe(): void {
    if (this.#client.readableEnded && this.#client.writable) this.#client.write('\0')
  }

  cut(how: Cut): void {
    this.#silent = true
    if (how === 'blackHole') return
    this.#server.destroy()
    // A socket that has sent its FIN cannot be reset.
    if (how === 'reset' && this.#client.writable) this.#client.resetAndDestroy()
    else this.#client.resume().end(() => this.#client.destroy())
  }
}

function forward(bytes: Buffer, from: Socket, to: Socket): void {
  if (!to.writable || to.write(bytes)) return
  from.pause()
  to.once('drain', () => from.resume())
}

interface Trap {
  readonly word: RegExp
  readonly part: 'request' | 'answer'
  readonly sprung: (link: Link) => void
}

/** A loopback proxy before a database server of the tests, which loses messages and cuts connections on demand. */
export class FaultProxy {
  readonly url: string
  readonly #links = new Set<Link>()
  readonly #listener: Server
  #trap: Trap | undefined
  /** Where new connections go. The open ones stay where they are, as when a name leads to another server. */
  target: URL
  /** While set, new connections fall into a black hole. */
  swallows = false
  /** How often a client has sent something. */
  requests = 0

  static async start(target: string): Promise<FaultProxy> {
    const listener = createServer({ allowHalfOpen: true, noDelay: true }).listen(0, '127.0.0.1')
    await once(listener, 'listening')
    return new FaultProxy(listener, new URL(target))
  }

  private constructor(listener: Server, target: URL) {
    this.#listener = listener
    this.target = target
    this.url = Object.assign(new URL(target), { host: `127.0.0.1:${(listener.address() as AddressInfo).port}` }).href
    listener.on('connection', (client) => {
      const server = connect({ host: this.target.hostname, port: Number(this.target.port), noDelay: true })
      const link: Link = new Link(client, server, (request) => this.#passes(request, link))
      if (this.swallows) link.cut('blackHole')
      this.#links.add(link)
      client.on('close', () => this.#links.delete(link))
    })
  }

  /** How many sockets the clients have open. One that they closed in a black hole counts until a later call. */
  countOpen(): number {
    for (const link of this.#links) link.probe()
    return this.#links.size
  }

  /** Cuts the connections that are open. New ones work. */
  cut(how: Cut): void {
    for (const link of this.#links) link.cut(how)
  }

  /** Drops the next request that holds `word`, or the answer to it. Resolves with its connection once it has. */
  lose(part: Trap['part'], word: string): Promise<Link> {
    return new Promise((sprung) => {
      this.#trap = { word: new RegExp(`${word}\\b`), part, sprung }
    })
  }

  async stop(): Promise<void> {
    this.cut('reset')
    await new Promise((resolve) => this.#listener.close(resolve))
  }

  #passes(request: Buffer, link: Link): boolean {
    this.requests++
    const trap = this.#trap
    if (trap === undefined || !trap.word.test(request.toString('latin1'))) return true
    this.#trap = undefined
    if (trap.part === 'answer') link.onAnswer = () => trap.sprung(link)
    else trap.sprung(link)
    return trap.part === 'answer'
  }
}
