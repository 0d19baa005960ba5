import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Socket } from 'node:net'

/** A loopback proxy of the tests'. */
export interface Relay {
  readonly url: string
  stop(): Promise<void>
}

/** Joins each new client to the next of `targets`, as a load balancer does. `join` passes the bytes between the two. */
export async function startRelay(
  targets: readonly string[],
  join = (client: Socket, server: Socket): void => void client.pipe(server).pipe(client),
): Promise<Relay> {
  const sockets = new Set<Socket>()
  let turn = 0
  const listener = createServer({ noDelay: true }, (client) => {
    const { hostname, port } = new URL(targets[turn++ % targets.length] as string)
    const server = connect({ host: hostname, port: Number(port), noDelay: true })
    for (const [one, other] of [
      [client, server],
      [server, client],
    ] as const) {
      sockets.add(one)
      one.on('error', () => {}).on('close', () => sockets.delete(one) && setTimeout(() => other.destroy(), 20))
    }
    join(client, server)
  }).listen(0, '127.0.0.1')
  await once(listener, 'listening')
  const host = `127.0.0.1:${(listener.address() as AddressInfo).port}`
  return {
    url: Object.assign(new URL(targets[0] as string), { host }).href,
    async stop() {
      for (const socket of sockets) socket.destroy()
      await new Promise((resolve) => listener.close(resolve))
    },
  }
}

/**
 * Counts the round trips that a client waits for. Answers are held back until it has stopped sending, so what it sends
 * without waiting counts as one trip, however the machine schedules the bytes.
 */
export async function startTripCounter(
  target: string,
): Promise<Relay & { count(work: () => unknown): Promise<number> }> {
  let trips = 0
  let counting = false
  const relay = await startRelay([target], (client, server) => {
    const held: Buffer[] = []
    let requests = 0
    let answered = 0
    let timer: NodeJS.Timeout | undefined
    function releaseWhenQuiet(): void {
      const seen = requests
      // The look comes after the sockets have been polled, in case the process was busy.
      timer = setTimeout(
        () =>
          setImmediate(() => {
            if (requests !== seen) return releaseWhenQuiet()
            timer = undefined
            if (answered !== requests) trips++
            answered = requests
            client.write(Buffer.concat(held.splice(0)))
          }),
        8,
      )
    }
    client.on('data', (bytes) => {
      requests++
      server.write(bytes)
    })
    server.on('data', (bytes: Buffer) => {
      if (!counting) return void client.write(bytes)
      held.push(bytes)
      if (timer === undefined) releaseWhenQuiet()
    })
  })
  async function count(work: () => unknown): Promise<number> {
    trips = 0
    counting = true
    await work()
    counting = false
    return trips
  }
  return { ...relay, count }
}
