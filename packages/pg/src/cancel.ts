import type { Client, Protocol } from './client.ts'
import { socketFactoryOf } from './socket-factory.ts'

const TIMEOUT_MS = 5000

/**
 * Sends a cancel request over a socket of its own, which needs no login and no place in the pool. The server closes
 * that socket once it has signalled the backend. `stream` is the pool's factory of sockets, if it has one.
 */
export function requestCancel(client: Client, stream: unknown): Promise<void> {
  return new Promise((resolve, reject) => {
    const { native, connection, ssl, sslNegotiation, host, port } = client
    if (native !== undefined) return native.cancel((error) => (error ? reject(error) : resolve()))
    const Side = (connection as Protocol).constructor as new (config: object) => Protocol
    const factory = typeof stream === 'function' ? stream : socketFactoryOf(connection as Protocol)
    const side = new Side({ ssl, sslNegotiation, stream: factory })
    const timer = setTimeout(() => side.stream.destroy(new Error('The cancel request timed out.')), TIMEOUT_MS).unref()
    side.on('error', reject)
    side.once('end', () => {
      clearTimeout(timer)
      resolve()
    })
    if (ssl && sslNegotiation !== 'direct') side.once('connect', () => side.requestSsl())
    side.once(ssl ? 'sslconnect' : 'connect', () => side.cancel(client.processID, client.secretKey))
    // A name may stand for several servers, and a client's own socket may lead elsewhere than its host.
    const { remoteAddress, remotePort = port } = (connection as Protocol).stream
    if (factory === undefined && remoteAddress !== undefined && !ssl) side.connect(remotePort, remoteAddress)
    else if (host.startsWith('/')) side.connect(`${host}/.s.PGSQL.${port}`)
    else side.connect(port, host)
  })
}
