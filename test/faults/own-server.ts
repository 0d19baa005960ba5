import { afterAll } from 'vitest'
import { isWanted, reportMissing, SERVERS, type ServerName } from '../servers/find.ts'

/** Starts a server for one test file, which may kill it. A server named in the environment is never used for that. */
export async function ownServer(name: ServerName) {
  if (!isWanted(name)) return undefined
  const server = await SERVERS[name].start()
  if (server !== undefined) afterAll(server.stop)
  else reportMissing(`A ${SERVERS[name].title} to inject faults into`, 'Install it with .ci/run')
  return server
}
