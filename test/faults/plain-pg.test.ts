import { reportMissing } from '../servers/find.ts'
import { native, pipelined } from '../support/engines.ts'
import { underFaults } from './matrix.ts'
import { ownServer } from './own-server.ts'

const server = await ownServer('pg15')
if (server !== undefined) {
  underFaults(pipelined, server, 'pool', { restarts: true })
  // libpq waits for the answer to a cancel request with the event loop stopped, and with it this process's proxy.
  if (native() === undefined) reportMissing('pg-native', 'Install libpq-dev, and then the dependencies again')
  else for (const handle of ['pool', 'single']) underFaults(native(), server, handle, { blackHole: false })
}
