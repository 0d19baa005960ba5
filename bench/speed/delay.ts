// A proxy that adds a millisecond to each round trip. It has a process of its own, so that it takes no time of the client's.
import { startRelay } from '../../test/servers/relay.ts'

const { url } = await startRelay([process.argv[2] as string], (client, server) => {
  client.pipe(server)
  server.on('data', (bytes) => setTimeout(() => client.write(bytes), 1))
})
process.on('disconnect', () => process.exit()).send?.(url)
